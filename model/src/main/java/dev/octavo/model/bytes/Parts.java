package dev.octavo.model.bytes;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.PrimitiveIterator;
import org.jspecify.annotations.Nullable;

/**
 * Values that stand for a run of bytes, checked but not yet joined. A part is any of these:
 *
 * <ul>
 *   <li>an {@code Integer}, {@code Long}, {@code Short} or {@code BigInteger} from 0 to 255;
 *   <li>a {@code Byte}, taken as unsigned;
 *   <li>a {@code Character} or {@code CharSequence} that is all ASCII;
 *   <li>a {@link Bytestring} or {@code byte[]}, which is not copied, so later changes to it show.
 * </ul>
 */
public final class Parts {
    private static final int TEXT_CHUNK = 8192;

    private final List<Part> parts;

    private Parts(List<Part> parts) {
        this.parts = parts;
    }

    /**
     * Checks the arguments and returns them as parts.
     *
     * @throws BytestringException with the index of the first that is not a part
     */
    public static Parts of(Object... parts) {
        return ofList(Arrays.asList(parts));
    }

    /**
     * Checks the elements and returns them as parts.
     *
     * @throws BytestringException with the index of the first that is not a part
     */
    public static Parts ofList(List<?> parts) {
        List<Part> checked = new ArrayList<>(parts.size());
        for (Object part : parts) {
            checked.add(check(part, checked.size()));
        }
        return new Parts(checked);
    }

    /** Returns the bytes of all the parts in a new bytestring. */
    public Bytestring toBytestring() {
        byte[] joined = new byte[parts.stream().mapToInt(Part::length).reduce(0, Math::addExact)];
        int at = 0;
        for (Part part : parts) {
            System.arraycopy(part.bytes(), 0, joined, at, part.length());
            at += part.length();
        }
        return new Bytestring(joined);
    }

    /** Overwrites the target from index {@code at} on, or not at all if the bytes do not fit. */
    public void copyTo(Bytestring target, int at) {
        target.copyFrom(at, toBytestring());
    }

    /** Writes the bytes without joining them. A string port that would be given a NUL is given nothing. */
    public void writeTo(OutputStream out) throws IOException {
        if (out instanceof OutputPort port) {
            port.checkWritable(iterator());
        }
        for (Part part : parts) {
            part.writeTo(out);
        }
    }

    /** Returns the bytes one by one, each from 0 to 255, without joining them. */
    public PrimitiveIterator.OfInt iterator() {
        return new PrimitiveIterator.OfInt() {
            private int part;
            private int index;

            @Override
            public boolean hasNext() {
                while (part < parts.size() && index == parts.get(part).length()) {
                    part++;
                    index = 0;
                }
                return part < parts.size();
            }

            @Override
            public int nextInt() {
                if (!hasNext()) {
                    throw new NoSuchElementException();
                }
                return parts.get(part).get(index++);
            }
        };
    }

    static byte checkByte(long value, long position) {
        if (value < 0 || value > 255) {
            throw notAByte(value, position);
        }
        return (byte) value;
    }

    static int checkAscii(int c, long position) {
        if (c > 127) {
            throw new BytestringException(Characters.codeOf(c) + " is not an ASCII character", position);
        }
        return c;
    }

    private static BytestringException notAByte(Number value, long position) {
        return new BytestringException(value + " is not a byte from 0 to 255", position);
    }

    private static Part check(@Nullable Object part, int position) {
        if (part instanceof Bytestring bytes) {
            return new Binary(bytes);
        }
        if (part instanceof byte[] bytes) {
            return new Binary(new Bytestring(bytes));
        }
        if (part instanceof CharSequence || part instanceof Character) {
            String text = part.toString();
            text.codePoints().forEach(c -> checkAscii(c, position));
            return new Ascii(text);
        }
        return new Binary(new Bytestring(new byte[] {checkNumber(part, position)}));
    }

    private static byte checkNumber(@Nullable Object part, int position) {
        if (part instanceof Byte value) {
            return value;
        }
        if (part instanceof BigInteger value && value.bitLength() >= Long.SIZE) {
            throw notAByte(value, position);
        }
        if (part instanceof Integer || part instanceof Long || part instanceof Short || part instanceof BigInteger) {
            return checkByte(((Number) part).longValue(), position);
        }
        String found = part == null ? "null" : part.getClass().getTypeName();
        throw new BytestringException("Expected a byte, ASCII text or a bytestring, found " + found, position);
    }

    private sealed interface Part {
        int length();

        int get(int index);

        byte[] bytes();

        void writeTo(OutputStream out) throws IOException;
    }

    private record Binary(Bytestring value) implements Part {
        @Override
        public int length() {
            return value.length();
        }

        @Override
        public int get(int index) {
            return value.get(index);
        }

        @Override
        public byte[] bytes() {
            return value.array();
        }

        @Override
        public void writeTo(OutputStream out) throws IOException {
            out.write(value.array());
        }
    }

    private record Ascii(String text) implements Part {
        @Override
        public int length() {
            return text.length();
        }

        @Override
        public int get(int index) {
            return text.charAt(index);
        }

        @Override
        public byte[] bytes() {
            return text.getBytes(US_ASCII);
        }

        @Override
        public void writeTo(OutputStream out) throws IOException {
            for (int at = 0; at < text.length(); ) {
                int end = at + Math.min(TEXT_CHUNK, text.length() - at);
                out.write(text.substring(at, end).getBytes(US_ASCII));
                at = end;
            }
        }
    }
}
