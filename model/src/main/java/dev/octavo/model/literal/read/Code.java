package dev.octavo.model.literal.read;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A place in source code, which moves past white space and comments as it takes tokens. */
final class Code {
    /** A hash starts a comment, an attribute or an include, but a macro is a declaration. */
    private static final Pattern HASH_LINE =
            Pattern.compile("#(?:\\s|$|[!\\[#]|(?!define\\b|[xX]\\p{XDigit}+\\b|\\p{XDigit}+\\b)[a-zA-Z])");

    private final WatchedText watched;
    private final String text;
    private final Map<Pattern, Matcher> matchers = new HashMap<>();
    private int at;

    Code(WatchedText watched) throws LiteralException {
        this.watched = watched;
        text = watched.toString();
        moveTo(0);
    }

    String text() {
        return text;
    }

    int position() {
        return at;
    }

    int peek() {
        return at < text.length() ? text.charAt(at) : Cursor.END;
    }

    /** Notes progress within a long token. */
    void reach(int position) {
        watched.reach(position);
    }

    /** Moves to the first token at or after the position. */
    void moveTo(int position) throws LiteralException {
        reach(position);
        at = position;
        while (true) {
            if (Cursor.isSpace(peek()) || isAtLineContinuation()) {
                at++;
            } else if (text.startsWith("//", at) || (peek() == '#' && isAt(HASH_LINE))) {
                while (!Cursor.isLineEnd(peek())) {
                    at++;
                }
            } else if (text.startsWith("/*", at)) {
                int end = text.indexOf("*/", at + 2);
                if (end < 0) {
                    throw new LiteralException("This comment is never closed", at);
                }
                at = end + 2;
            } else {
                return;
            }
        }
    }

    boolean isAt(Pattern token) {
        return matcher(token).lookingAt();
    }

    boolean take(String token) throws LiteralException {
        boolean found = text.startsWith(token, at);
        if (found) {
            moveTo(at + token.length());
        }
        return found;
    }

    /** Passes the token if it comes next, and returns its match. */
    Optional<MatchResult> take(Pattern token) throws LiteralException {
        Matcher matcher = matcher(token);
        if (!matcher.lookingAt()) {
            return Optional.empty();
        }
        MatchResult match = matcher.toMatchResult();
        moveTo(match.end());
        return Optional.of(match);
    }

    /** Passes the token if it comes next, and returns whether it did. */
    boolean skip(Pattern token) throws LiteralException {
        return take(token).isPresent();
    }

    void expect(String token) throws LiteralException {
        if (!take(token)) {
            throw expected("'" + token + "'");
        }
    }

    LiteralException expected(String what) {
        return new LiteralException("Expected " + what + " but found " + LiteralException.show(peek()), at);
    }

    private boolean isAtLineContinuation() {
        return text.startsWith("\\\n", at) || text.startsWith("\\\r", at);
    }

    private Matcher matcher(Pattern token) {
        return matchers.computeIfAbsent(token, each -> each.matcher(text)).region(at, text.length());
    }
}
