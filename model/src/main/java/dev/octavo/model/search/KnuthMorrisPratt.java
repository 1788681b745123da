package dev.octavo.model.search;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;

/**
 * Takes constant time a byte, for a pattern in which any two places accept the same bytes or none in common. Exact
 * patterns are such, and so is UTF-8 text whose case is ignored.
 */
final class KnuthMorrisPratt implements Automaton {
    private static final int NO_KIND = -1;

    private final int[] kinds;
    private final int[] kindOfByte;

    /** For each length of a prefix, the length of the longest shorter prefix that also ends it. */
    private final int[] borders;

    private KnuthMorrisPratt(int[] kinds, int[] kindOfByte) {
        this.kinds = kinds;
        this.kindOfByte = kindOfByte;
        borders = new int[kinds.length + 1];
        for (int i = 1; i < kinds.length; i++) {
            borders[i + 1] = advance(borders[i], kinds[i]);
        }
    }

    /** Returns the automaton, unless some byte is accepted by two kinds of place. */
    static Optional<Automaton> of(MaskedBytes pattern) {
        int[] kindOfByte = new int[256];
        Arrays.fill(kindOfByte, NO_KIND);
        int[] kinds = new int[pattern.length()];
        BitSet known = new BitSet();
        for (int place = 0; place < pattern.length(); place++) {
            int kind = pattern.mask(place) << Byte.SIZE | pattern.value(place);
            kinds[place] = kind;
            for (int value = 0; value < 256 && !known.get(kind); value++) {
                if (pattern.accepts(place, value)) {
                    if (kindOfByte[value] != NO_KIND) {
                        return Optional.empty();
                    }
                    kindOfByte[value] = kind;
                }
            }
            known.set(kind);
        }
        return Optional.of(new KnuthMorrisPratt(kinds, kindOfByte));
    }

    @Override
    public void scan(ByteBuffer bytes, int from, int end, Hits hits, Runnable pulse) {
        int length = kinds.length;
        int allowed = from;
        int matched = 0;
        for (int at = from; at < end; at++) {
            matched = advance(matched, kindOfByte[bytes.get(at) & 0xff]);
            if (matched == length) {
                if (at + 1 - length >= allowed) {
                    allowed = hits.add(at + 1 - length, at + 1);
                }
                matched = borders[length];
            }
        }
    }

    private int advance(int matched, int kind) {
        int kept = matched;
        while (kept > 0 && kinds[kept] != kind) {
            kept = borders[kept];
        }
        return kinds[kept] == kind ? kept + 1 : 0;
    }
}
