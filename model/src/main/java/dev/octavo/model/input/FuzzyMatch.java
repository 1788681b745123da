package dev.octavo.model.input;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/** Finds names by a few of their letters, in order: "cab" finds "Copy as Base64". */
public final class FuzzyMatch {
    private static final int NO_MATCH = Integer.MIN_VALUE / 2;
    private static final int AT_WORD_START = 3;
    private static final int AFTER_LAST_LETTER = 4;
    private static final int AT_NAME_START = 1;

    private FuzzyMatch() {}

    /** Returns the items whose names match, best first; for a blank query, all of them as they were. */
    public static <T> List<T> rank(String query, List<T> items, Function<T, String> name) {
        String letters = query.toLowerCase(Locale.ROOT).replace(" ", "");
        if (letters.isEmpty()) {
            return items;
        }
        record Scored<T>(T item, int score, int length) {}
        return items.stream()
                .map(item -> {
                    String text = name.apply(item).toLowerCase(Locale.ROOT);
                    return new Scored<>(item, score(letters, text), text.length());
                })
                .filter(scored -> scored.score() >= 0)
                .sorted(Comparator.<Scored<T>>comparingInt(scored -> -scored.score())
                        .thenComparingInt(Scored::length))
                .map(Scored::item)
                .toList();
    }

    /** Returns the score of the best way to find the letters in the text, which is negative if there is none. */
    private static int score(String letters, String text) {
        int[] endingAt = new int[text.length()];
        Arrays.fill(endingAt, NO_MATCH);
        for (int letter = 0; letter < letters.length(); letter++) {
            int[] next = new int[text.length()];
            int bestBefore = letter == 0 ? 0 : NO_MATCH;
            for (int at = 0; at < text.length(); at++) {
                int adjacent = at == 0 ? NO_MATCH : endingAt[at - 1] + AFTER_LAST_LETTER;
                boolean same = text.charAt(at) == letters.charAt(letter);
                next[at] = same ? Math.max(bestBefore + bonus(text, at), adjacent) : NO_MATCH;
                bestBefore = Math.max(bestBefore, endingAt[at]);
            }
            endingAt = next;
        }
        return Arrays.stream(endingAt).max().orElse(NO_MATCH);
    }

    private static int bonus(String text, int at) {
        if (at == 0) {
            return AT_WORD_START + AT_NAME_START;
        }
        return Character.isLetterOrDigit(text.charAt(at - 1)) ? 0 : AT_WORD_START;
    }
}
