package dev.octavo.model.search;

import java.nio.ByteBuffer;

/** Finds a pattern of fixed length by reading each byte once, however the bytes and the pattern repeat. */
sealed interface Automaton permits KnuthMorrisPratt, ShiftAnd {
    /** Adds the matches that lie wholly between two indices. */
    void scan(ByteBuffer bytes, int from, int end, Hits hits, Runnable pulse);
}
