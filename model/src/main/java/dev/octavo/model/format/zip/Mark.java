package dev.octavo.model.format.zip;

import static java.nio.ByteOrder.BIG_ENDIAN;

import dev.octavo.model.format.tree.Input;
import java.io.IOException;

/** The four bytes that start each kind of record. */
enum Mark {
    LOCAL(0x504b0304),
    CENTRAL(0x504b0102),
    SIGNATURE(0x504b0505),
    END64(0x504b0606),
    LOCATOR(0x504b0607),
    END(0x504b0506),
    DESCRIPTOR(0x504b0708);

    private final int word;

    Mark(int word) {
        this.word = word;
    }

    /** Returns whether a big-endian word starts an entry, the directory or its end. */
    static boolean startsRecord(int word) {
        return LOCAL.is(word) || CENTRAL.is(word) || END64.is(word) || END.is(word);
    }

    boolean is(int other) {
        return word == other;
    }

    boolean isAt(Input input, long offset) throws IOException {
        return input.has(offset, 4) && input.number(offset, 4, BIG_ENDIAN) == word;
    }
}
