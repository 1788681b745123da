package dev.octavo.model.literal.read;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.octavo.model.document.Progress;
import dev.octavo.model.document.Snapshot;
import dev.octavo.model.document.Spool;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Reads one list or string of source code, with the declaration, the types and the known calls round it. Nothing is
 * evaluated: anything else, such as {@code b"ab" * 3} or {@code bytes(5)}, is refused.
 */
final class CodeReader {
    private static final Pattern JOIN = Pattern.compile("String\\.join\\(\\s*\"\"\\s*,");
    private static final Pattern ENCODING_ARGUMENT = Pattern.compile(",\\s*[\"'](hex|base64|base64url|utf-?8)[\"']");
    private static final Pattern ENCODE = Pattern.compile(
            "u8\\b|\\.(?:encode|getBytes|toByteArray|as_bytes)\\(\\s*(?:[\"'](?i:utf-?8|ascii)[\"']|[\\w.]*(?:UTF_8|US_ASCII))?\\s*\\)");
    private static final Pattern CONVERT = Pattern.compile("\\.(?:to_vec|to_owned|into|ToArray)\\(\\)|\\[\\.\\.]");
    private static final Pattern PARENTHESIZED_STRING = Pattern.compile("\\((?=\\s*(?:#|(?i:br|rb|b|r)?[\"']))");
    private static final Pattern CHARACTER_LIST = Pattern.compile("b?'(?:[^'\\\\]|\\\\[^']{0,3}'?)'\\s*,");
    private static final Pattern JSON_BUFFER =
            Pattern.compile("\\{\\s*\"type\"\\s*:\\s*\"Buffer\"\\s*,\\s*\"data\"\\s*:");
    private static final int DEEPEST = 256;

    private final Code code;
    private final Declaration declaration;
    private final QuotedReader quoted;
    private final NumberReader numbers;
    private final Spool out;
    private String title = "";
    private boolean isString;

    private CodeReader(WatchedText text, Dialect dialect, Spool out) throws LiteralException {
        code = new Code(text);
        declaration = new Declaration(code);
        quoted = new QuotedReader(code, dialect);
        numbers = new NumberReader(code, quoted, dialect);
        this.out = out;
    }

    /** Returns what the literal is, in the words of a notice. */
    static String read(WatchedText text, Dialect dialect, Spool out) throws IOException, LiteralException {
        return new CodeReader(text, dialect, out).statement();
    }

    private String statement() throws IOException, LiteralException {
        if (code.peek() == Cursor.END && !code.text().isBlank()) {
            throw new LiteralException("The text is nothing but a comment", 0);
        }
        boolean declared = declaration.takeHead();
        if (!declared && isAtBareList()) {
            bareList();
        } else {
            expression(0);
            if (!code.take(";")) {
                code.take(",");
            }
            declaration.takeCount();
        }
        if (code.peek() != Cursor.END) {
            throw code.expected("the end of the literal");
        }
        declaration.check(out.size(), isString);
        return title;
    }

    private boolean isAtBareList() {
        return Character.isDigit(code.peek())
                || code.peek() == '-'
                || code.peek() == Cursor.END
                || code.isAt(CHARACTER_LIST)
                || code.text().startsWith("(byte)", code.position());
    }

    private void bareList() throws IOException, LiteralException {
        while (code.peek() != Cursor.END) {
            out.write(numbers.read());
            separator(",;");
        }
        nameList();
    }

    private void expression(int depth) throws IOException, LiteralException {
        if (depth > DEEPEST) {
            throw new LiteralException("Nested more than " + DEEPEST + " deep", code.position());
        }
        declaration.takeTypes();
        Optional<Call.Argument> call = Call.take(code);
        if (call.isPresent()) {
            arguments(call.get(), depth);
        } else if (code.skip(PARENTHESIZED_STRING)) {
            expression(depth + 1);
            code.expect(")");
        } else if (code.skip(JSON_BUFFER)) {
            list();
            code.expect("}");
        } else if (code.isAt(QuotedReader.OPENING)) {
            strings(out, false);
        } else {
            list();
        }
        if (isString && code.skip(ENCODE)) {
            quoted.requireText();
        }
        code.skip(CONVERT);
    }

    private void arguments(Call.Argument argument, int depth) throws IOException, LiteralException {
        if (argument == Call.Argument.ELEMENTS) {
            elements(")");
            return;
        }
        if (argument == Call.Argument.HEX || argument == Call.Argument.BASE64) {
            int start = code.position();
            decode(argument == Call.Argument.HEX, stringArgument(), start);
        } else if (argument == Call.Argument.TEXT && code.isAt(QuotedReader.OPENING)) {
            textArgument();
        } else {
            expression(depth + 1);
        }
        code.take(",");
        code.expect(")");
    }

    private void textArgument() throws IOException, LiteralException {
        int start = code.position();
        Snapshot text = stringArgument();
        quoted.requireText();
        String encoding =
                code.take(ENCODING_ARGUMENT).map(match -> match.group(1)).orElse("utf8");
        if (encoding.startsWith("utf")) {
            text.writeTo(out, Progress.NONE);
        } else {
            decode(encoding.equals("hex"), text, start);
        }
    }

    private Snapshot stringArgument() throws IOException, LiteralException {
        try (Spool text = new Spool()) {
            boolean joined = code.skip(JOIN);
            strings(text, joined);
            if (joined) {
                code.expect(")");
            }
            return text.finish();
        }
    }

    private void decode(boolean hex, Snapshot digits, int start) throws IOException, LiteralException {
        Cursor cursor = new Cursor(new InputStreamReader(digits.stream(Progress.NONE), UTF_8));
        try {
            if (hex) {
                HexReader.read(cursor, out);
            } else {
                Base64Reader.read(cursor, out);
            }
        } catch (LiteralException inString) {
            throw new LiteralException(inString.reason(), start);
        }
        title = (hex ? "hex" : "base64") + " in a string";
        isString = false;
    }

    /** Reads strings that stand side by side or are joined by a plus, or, within a join, by commas. */
    private void strings(OutputStream into, boolean commas) throws IOException, LiteralException {
        do {
            quoted.read(into);
        } while (code.take("+") || (commas && code.take(",")) || code.isAt(QuotedReader.OPENING));
        title = "a string literal";
        isString = true;
    }

    private void list() throws IOException, LiteralException {
        if (code.take("{")) {
            elements("}");
        } else if (code.take("[")) {
            elements("]");
        } else if (code.take("<<")) {
            elements(">>");
        } else if (code.take("(")) {
            int start = code.position();
            elements(")");
            if (out.size() == 1 && code.text().lastIndexOf(',', code.position()) < start) {
                throw new LiteralException("A number in parentheses is not a list", start);
            }
        } else {
            throw code.expected("a list or a string");
        }
    }

    private void elements(String closing) throws IOException, LiteralException {
        while (!code.take(closing)) {
            if (code.peek() == Cursor.END) {
                throw code.expected("'" + closing + "'");
            }
            out.write(numbers.read());
            separator(",");
        }
        nameList();
    }

    /** White space alone may part two numbers, as when Go prints a slice, but {@code 5 -3} would be arithmetic. */
    private void separator(String separators) throws LiteralException {
        if (separators.indexOf(code.peek()) >= 0) {
            code.moveTo(code.position() + 1);
        } else if (code.peek() == '-') {
            throw code.expected("','");
        }
    }

    private void nameList() {
        title = numbers.sawOnlyDecimal() ? "decimal numbers" : "a list of numbers";
    }
}
