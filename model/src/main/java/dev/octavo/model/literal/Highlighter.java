package dev.octavo.model.literal;

import dev.octavo.model.literal.read.Syntax;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells the parts of one line of a literal apart. It sees no other line, so only those in view need be done. */
public final class Highlighter {
    private static final Pattern NOTATION_ESCAPE = Pattern.compile("\\\\(?:x\\p{XDigit}*;?|.)?");
    private static final Pattern ESCAPE = Pattern.compile("\\\\(?:x\\p{XDigit}{1,2}|[0-7]{1,3}|.)?");
    private static final Pattern CONTENT = Pattern.compile("[^\\\\\"]+");
    private static final Pattern NUMBER = Pattern.compile("(?:#x|\\d)\\w*");
    private static final Pattern OTHER = Pattern.compile("(?s)\\w+|.");
    private static final Pattern OFFSET = Pattern.compile("\\w+:");
    private static final Pattern GROUP = Pattern.compile(" ?\\S+");
    private static final Pattern REST = Pattern.compile("(?s).+");

    private final String line;
    private final List<Span> spans = new ArrayList<>();
    private int at;

    private Highlighter(String line) {
        this.line = line;
    }

    /**
     * Returns spans that add up to the line.
     *
     * @param continued whether the line before ends in a backslash, and so within a string
     */
    public static List<Span> spans(String line, boolean continued, Syntax syntax) {
        Highlighter highlighter = new Highlighter(line);
        switch (syntax) {
            case HEX, DECIMAL -> highlighter.take(REST, Kind.NUMBER);
            case BASE64 -> highlighter.take(REST, Kind.TEXT);
            case DUMP, LITTLE_ENDIAN_DUMP -> highlighter.dump();
            case NOTATION, SCHEME -> highlighter.code(continued, NOTATION_ESCAPE);
            case C, PYTHON, RUST -> highlighter.code(continued, ESCAPE);
        }
        return highlighter.spans;
    }

    private void dump() {
        take(OFFSET, Kind.PLAIN);
        boolean inHex = true;
        while (inHex) {
            inHex = take(GROUP, Kind.NUMBER);
        }
        take(REST, Kind.TEXT);
    }

    private void code(boolean continued, Pattern escape) {
        boolean inString = continued;
        while (at < line.length()) {
            if (line.charAt(at) == '"') {
                inString = !inString;
                take(OTHER, Kind.PLAIN);
            } else if (inString) {
                take(line.charAt(at) == '\\' ? escape : CONTENT, line.charAt(at) == '\\' ? Kind.ESCAPE : Kind.TEXT);
            } else if (!take(NUMBER, Kind.NUMBER)) {
                take(OTHER, Kind.PLAIN);
            }
        }
    }

    private boolean take(Pattern pattern, Kind kind) {
        Matcher matcher = pattern.matcher(line).region(at, line.length());
        if (!matcher.lookingAt()) {
            return false;
        }
        int length = matcher.end() - at;
        if (!spans.isEmpty() && spans.get(spans.size() - 1).kind() == kind) {
            length += spans.remove(spans.size() - 1).length();
        }
        spans.add(new Span(length, kind));
        at = matcher.end();
        return true;
    }

    public enum Kind {
        PLAIN,
        NUMBER,
        TEXT,
        ESCAPE
    }

    public record Span(int length, Kind kind) {}
}
