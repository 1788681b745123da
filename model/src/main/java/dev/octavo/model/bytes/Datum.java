package dev.octavo.model.bytes;

import java.io.IOException;
import java.math.BigInteger;
import java.util.List;
import java.util.Objects;

/** A Scheme value that a port can read and write. Nothing is evaluated: {@code 'a} is the list {@code (quote a)}. */
public sealed interface Datum {
    /** Appends the text that {@link InputPort#readDatum} reads back as this. Bytes take the {@code #u8(1 2)} form. */
    default void writeTo(Appendable text) throws IOException {
        new DatumWriter(text).write(this);
    }

    /**
     * An exact integer: {@code -12} or {@code #x65}.
     *
     * @param value the number
     */
    record Int(BigInteger value) implements Datum {
        /** Refuses null. */
        public Int {
            Objects.requireNonNull(value);
        }

        /** Makes the integer of a {@code long}. */
        public Int(long value) {
            this(BigInteger.valueOf(value));
        }
    }

    /**
     * A character: {@code #\a}, {@code #\space} or {@code #\x3bb}.
     *
     * @param codePoint which one
     */
    record Char(int codePoint) implements Datum {
        /** Refuses a surrogate, and a number that is no code point. */
        public Char {
            Characters.checkScalarValue(codePoint, 0);
        }
    }

    /**
     * A string: {@code "two\nlines"}.
     *
     * @param value the text, with its escapes undone
     */
    record Text(String value) implements Datum {
        /** Refuses half of a surrogate pair. */
        public Text {
            Characters.checkScalarValues(value);
        }
    }

    /**
     * A boolean: {@code #t} or {@code #false}.
     *
     * @param value which one
     */
    record Bool(boolean value) implements Datum {}

    /**
     * A symbol: {@code infix} or {@code |two words|}.
     *
     * @param name its name, with no bars
     */
    record Symbol(String name) implements Datum {
        /** Refuses half of a surrogate pair. */
        public Symbol {
            Characters.checkScalarValues(name);
        }
    }

    /**
     * A proper list: {@code (1 "two" three)}.
     *
     * @param items its elements
     */
    record Sequence(List<Datum> items) implements Datum {
        /** Keeps an unmodifiable copy of the list. */
        public Sequence {
            items = List.copyOf(items);
        }

        /** Makes the list of the arguments. */
        public Sequence(Datum... items) {
            this(List.of(items));
        }
    }

    /**
     * A bytevector: {@code #u8(80 75)} or {@code #u8"PK"}.
     *
     * @param value the bytes, which are shared and not copied
     */
    record Bytes(Bytestring value) implements Datum {
        /** Refuses null. */
        public Bytes {
            Objects.requireNonNull(value);
        }
    }
}
