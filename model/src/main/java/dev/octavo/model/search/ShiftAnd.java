package dev.octavo.model.search;

import java.nio.ByteBuffer;

/** Keeps a bit for each prefix of the pattern that ends at the current byte: a step a byte for every 64 of pattern. */
final class ShiftAnd implements Automaton {
    private static final int PULSE_BYTES = 4096;

    private final int length;
    private final int words;

    // The places that accept each nibble. Tables by whole byte would take 32 MiB for the longest pattern.
    private final long[][] byHighNibble;
    private final long[][] byLowNibble;

    ShiftAnd(MaskedBytes pattern) {
        length = pattern.length();
        words = (length + Long.SIZE - 1) / Long.SIZE;
        byHighNibble = table(pattern, words, 4);
        byLowNibble = table(pattern, words, 0);
    }

    @Override
    public void scan(ByteBuffer bytes, int from, int end, Hits hits, Runnable pulse) {
        long[] prefixes = new long[words];
        long whole = 1L << ((length - 1) % Long.SIZE);
        int allowed = from;
        for (int at = from; at < end; at++) {
            if (at % PULSE_BYTES == 0) {
                pulse.run();
            }
            advance(prefixes, byHighNibble[(bytes.get(at) >> 4) & 0xf], byLowNibble[bytes.get(at) & 0xf]);
            if ((prefixes[words - 1] & whole) != 0 && at + 1 - length >= allowed) {
                allowed = hits.add(at + 1 - length, at + 1);
            }
        }
    }

    private static void advance(long[] prefixes, long[] high, long[] low) {
        long carry = 1;
        for (int i = 0; i < prefixes.length; i++) {
            long before = prefixes[i];
            prefixes[i] = (before << 1 | carry) & high[i] & low[i];
            carry = before >>> (Long.SIZE - 1);
        }
    }

    private static long[][] table(MaskedBytes pattern, int words, int shift) {
        long[][] table = new long[16][words];
        for (int place = 0; place < pattern.length(); place++) {
            int mask = (pattern.mask(place) >> shift) & 0xf;
            int value = (pattern.value(place) >> shift) & 0xf;
            for (int nibble = 0; nibble < 16; nibble++) {
                if ((nibble & mask) == value) {
                    table[nibble][place / Long.SIZE] |= 1L << (place % Long.SIZE);
                }
            }
        }
        return table;
    }
}
