package dev.octavo.model.search;

import dev.octavo.model.document.Quantities;
import dev.octavo.model.input.InputException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Rewrites a regular expression over bytes as one over characters. Faults of syntax pass through, for RE2/J to name.
 *
 * <p>Bytes from 0x80 up become private-use characters. As Latin-1 they would have case, and DE would match FE.
 */
final class RegexSource {
    private static final int HIGH_BASE = 0xE000;
    private static final int DEEPEST = 256;

    private static final Pattern GROUP = Pattern.compile("\\((\\?(P?<\\w*>|[a-zA-Z-]*:))?");
    private static final Pattern FLAGS = Pattern.compile("\\(\\?[a-zA-Z-]*\\)");
    private static final Pattern REPEAT = Pattern.compile("(?:[*+?]|\\{(\\d{1,4})(,(\\d{0,4}))?})\\??");
    private static final Pattern ASSERTION = Pattern.compile("[$^]|\\\\[AbBz]");
    private static final Pattern QUOTED = Pattern.compile("\\\\Q(.*?)(?:\\\\E|\\z)", Pattern.DOTALL);
    private static final Pattern NAMED_CLASS = Pattern.compile("\\[:\\^?[a-z]+:]|\\\\[dDsSwW]");
    private static final Pattern NUMBERED =
            Pattern.compile("\\\\(?:x(\\p{XDigit}{2})|x\\{0*(\\p{XDigit}{1,7})}|([0-7]{3}))");
    private static final Pattern CHARACTER = Pattern.compile("\\\\[0-7]{1,2}|\\\\?.", Pattern.DOTALL);
    private static final Pattern RANGE_DASH = Pattern.compile("-(?=[^]])");

    private final String regex;
    private final int longest;
    private final Matcher token;
    private final StringBuilder closed = new StringBuilder();
    private final StringBuilder open = new StringBuilder();
    private final Deque<Long> sizesBeforeGroups = new ArrayDeque<>();
    private int at;

    /** How many bytes the expression takes with all its alternatives in a row, and each endless repeat once. */
    private long size;

    private long sizeOfLastPart;
    private boolean endless;

    /** Reads an expression, and refuses one that would take more than {@code longest} bytes with no endless repeat. */
    RegexSource(String regex, int longest) {
        this.regex = regex;
        this.longest = longest;
        token = CHARACTER.matcher(regex);
        for (int i = 0; i < regex.length(); i++) {
            if (regex.charAt(i) >= 0x80) {
                throw new InputException("A regex matches bytes: write those beyond ASCII like \\xC3\\xA9", i);
            }
        }
        while (at < regex.length()) {
            readPart();
        }
    }

    static char character(int value) {
        return (char) (value < 0x80 ? value : HIGH_BASE + value);
    }

    /** Returns a part of a rewritten expression in the terms of the typed one. */
    static String asTyped(String rewritten) {
        StringBuilder typed = new StringBuilder();
        rewritten
                .chars()
                .forEach(each -> typed.append(
                        each < 0x80 ? Character.toString(each) : "\\x" + Integer.toHexString(each & 0xff)));
        return typed.toString();
    }

    /** Returns the expression for text that ends where the data does. */
    String closed() {
        return closed.toString();
    }

    /** Returns the expression for text that is cut off: any part that an endless repeat can push to the cut matches it. */
    String open() {
        return endless ? open.toString() : closed();
    }

    private void readPart() {
        int start = at;
        if (take(FLAGS) || take('|')) {
            copy(regex.substring(start, at));
        } else if (take(GROUP)) {
            openGroup(start);
        } else if (take(')')) {
            sizeOfLastPart = sizesBeforeGroups.isEmpty() ? 0 : size - sizesBeforeGroups.pop();
            copy(")");
        } else if (take(REPEAT)) {
            repeat();
        } else if (take(ASSERTION)) {
            atom(token.group(), 0);
        } else if (take(QUOTED)) {
            token.group(1).chars().forEach(each -> atom(com.google.re2j.Pattern.quote(Character.toString(each)), 1));
        } else {
            atom(take('[') ? readClass() : readCharacter(), 1);
        }
        if (size > longest) {
            throw new InputException(
                    "With its repeats written out, this regex is longer than the limit of " + Quantities.size(longest)
                            + "; use smaller counts",
                    start);
        }
    }

    private void openGroup(int start) {
        if (sizesBeforeGroups.size() == DEEPEST) {
            throw new InputException("Groups nest deeper than the limit of " + DEEPEST, start);
        }
        sizesBeforeGroups.push(size);
        copy(token.group());
    }

    private void repeat() {
        String most = token.group(3);
        String count = most == null || most.isEmpty() ? token.group(1) : most;
        long rounds = count == null ? 1 : Math.max(1, Integer.parseInt(count));
        endless |= count == null ? !token.group().startsWith("?") : "".equals(most);
        // Parts that take no byte still take room in the compiled program.
        size += Math.max(1, sizeOfLastPart) * (rounds - 1);
        sizeOfLastPart = Math.max(1, sizeOfLastPart) * rounds;
        copy(token.group());
    }

    private void atom(String text, int bytes) {
        // Leading parts stay as they are, which lets RE2/J skip ahead to a literal prefix.
        boolean mayMeetCut = endless || !sizesBeforeGroups.isEmpty();
        closed.append(text);
        open.append(mayMeetCut ? "(?:" + text + "|\\z)" : text);
        size += bytes;
        sizeOfLastPart = bytes;
    }

    private void copy(String text) {
        closed.append(text);
        open.append(text);
    }

    private String readClass() {
        StringBuilder members = new StringBuilder(take('^') ? "[^" : "[");
        for (boolean first = true; at < regex.length(); first = false) {
            if (!first && take(']')) {
                return members.append(']').toString();
            }
            members.append(take(NAMED_CLASS) ? token.group() : readRange());
        }
        return members.toString();
    }

    private String readRange() {
        String low = readCharacter();
        if (!take(RANGE_DASH)) {
            return low;
        }
        String high = readCharacter();
        // Between the two halves lie letters whose other case is in ASCII, such as the Kelvin sign.
        boolean crosses = low.charAt(0) < 0x80 && high.charAt(0) >= 0x80;
        return low + (crosses ? "-\\x7f" + character(0x80) + "-" : "-") + high;
    }

    private String readCharacter() {
        int start = at;
        if (take(NUMBERED)) {
            String hex = token.group(1) != null ? token.group(1) : token.group(2);
            int value = hex != null ? Integer.parseInt(hex, 16) : Integer.parseInt(token.group(3), 8);
            if (value > 0xff) {
                throw new InputException(InputException.quote(token.group()) + " is more than a byte", start);
            }
            return value < 0x80 ? token.group() : Character.toString(character(value));
        }
        take(CHARACTER);
        if (token.group().equalsIgnoreCase("\\p")) {
            throw new InputException("Bytes have no Unicode classes; use the like of [[:alpha:]]", start);
        }
        return token.group();
    }

    private boolean take(char expected) {
        boolean found = at < regex.length() && regex.charAt(at) == expected;
        at += found ? 1 : 0;
        return found;
    }

    private boolean take(Pattern expected) {
        boolean found = token.usePattern(expected).region(at, regex.length()).lookingAt();
        at = found ? token.end() : at;
        return found;
    }
}
