package dev.octavo.model.bytes;

import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** Reads the part of R7RS's external syntax that {@link Datum} can hold. After an error it is of no more use. */
final class DatumReader {
    private static final int MAX_DEPTH = 256;

    /** Turning digits into a BigInteger takes quadratic time, so only a limit keeps reading linear. */
    static final int MAX_TOKEN = 10_000;

    private static final String A_BYTE = "a byte from 0 to 255";

    private final Cursor text;
    private int depth;

    DatumReader(Cursor text) {
        this.text = text;
    }

    Datum read() throws IOException {
        skipSpaceAndComments();
        return switch (text.peek()) {
            case '(' -> readList();
            case '\'' -> readQuotation();
            case '"' -> new Datum.Text(readQuoted('"', "a closing quote"));
            case '|' -> new Datum.Symbol(readQuoted('|', "a closing bar"));
            case ')', Cursor.END -> throw text.expected("a datum");
            default -> readAtomOrBytes();
        };
    }

    /** Reads the elements of a {@code #u8(} list, and its closing parenthesis. */
    void readBytes(Sink bytes) throws IOException {
        while (true) {
            readBufferedDecimals(bytes);
            if (closes()) {
                return;
            }
            bytes.put(readByte());
        }
    }

    void skipSpaceAndComments() throws IOException {
        while (true) {
            text.skipWhiteSpace();
            if (text.take(';')) {
                skipLine();
            } else if (takePair('#', '|')) {
                skipBlockComment();
            } else if (text.peek() == '#' && text.peek(1) == ';') {
                descend(2);
                read();
                depth--;
            } else {
                return;
            }
        }
    }

    private Datum readList() throws IOException {
        descend(1);
        List<Datum> items = new ArrayList<>();
        while (!closes()) {
            items.add(read());
        }
        depth--;
        return new Datum.Sequence(items);
    }

    private Datum readQuotation() throws IOException {
        descend(1);
        Datum quoted = read();
        depth--;
        return new Datum.Sequence(new Datum.Symbol("quote"), quoted);
    }

    /** Passes an opening mark of the given length, one level deeper. */
    private void descend(int length) {
        if (++depth > MAX_DEPTH) {
            throw new BytestringException("Data may nest at most " + MAX_DEPTH + " deep", text.position());
        }
        text.skip(length);
    }

    /** Moves to the next element of a list, or past the list's end, and returns whether it was the end. */
    private boolean closes() throws IOException {
        skipSpaceAndComments();
        if (text.peek() == Cursor.END) {
            throw text.expected("a closing parenthesis");
        }
        return text.take(')');
    }

    private Datum readAtomOrBytes() throws IOException {
        long start = text.position();
        String token = readToken();
        if (!token.equals(NotationSyntax.PREFIX)) {
            return Atoms.parse(token, start);
        }
        if (text.take('(')) {
            return new Datum.Bytes(Sink.collect(this::readBytes));
        }
        if (text.take('"')) {
            return new Datum.Bytes(Sink.collect(bytes -> NotationSyntax.readThroughQuote(text, bytes)));
        }
        throw text.expected("a quote or a parenthesis after #u8");
    }

    /** The fast way through the usual list: small decimals, a space after each, as far as they are in the buffer. */
    private void readBufferedDecimals(Sink bytes) throws IOException {
        int value = -1;
        for (int at = text.at; at < text.limit && value <= 0xff; at++) {
            int c = text.buffer[at];
            if (c >= '0' && c <= '9') {
                value = Math.max(0, value) * 10 + (c - '0');
            } else if (c == ' ' || c == '\n') {
                if (value >= 0) {
                    bytes.put(value);
                }
                value = -1;
                text.at = at + 1;
            } else {
                return;
            }
        }
    }

    private int readByte() throws IOException {
        if (isDelimiter(text.peekChar())) {
            throw text.expected(A_BYTE);
        }
        long start = text.position();
        String token = readToken();
        BigInteger value = Atoms.parseInteger(token, A_BYTE, start);
        if (value.signum() < 0 || value.bitLength() > Byte.SIZE) {
            throw new BytestringException("Expected " + A_BYTE + ", found " + Atoms.quote(token), start);
        }
        return value.intValue();
    }

    private String readToken() throws IOException {
        long start = text.position();
        StringBuilder token = new StringBuilder();
        if (takePair('#', '\\')) {
            if (text.peek() == Cursor.END) {
                throw text.expected("a character after #\\");
            }
            token.append("#\\").appendCodePoint(text.nextChar());
        }
        while (!isDelimiter(text.peekChar())) {
            if (token.appendCodePoint(text.nextChar()).length() > MAX_TOKEN) {
                throw new BytestringException("A number or symbol may have at most 10,000 characters", start);
            }
        }
        return token.toString();
    }

    private String readQuoted(char mark, String markName) throws IOException {
        text.skip(1);
        StringBuilder content = new StringBuilder();
        while (!text.take(mark)) {
            if (text.peek() == Cursor.END) {
                throw text.expected(markName);
            }
            int c = readQuotedChar();
            if (c != Escapes.NOTHING) {
                content.appendCodePoint(c);
            }
        }
        return content.toString();
    }

    private int readQuotedChar() throws IOException {
        if (text.peek() == '\\') {
            long start = text.position();
            int c = Escapes.read(text, Character.MAX_CODE_POINT);
            return c == Escapes.NOTHING ? c : Characters.checkScalarValue(c, start);
        }
        if (text.take('\r')) {
            text.take('\n'); // R7RS reads every kind of line ending as one line feed.
            return '\n';
        }
        return text.nextChar();
    }

    private void skipLine() throws IOException {
        int c;
        do {
            c = text.nextChar();
        } while (c != '\n' && c != '\r' && c != Cursor.END);
    }

    private void skipBlockComment() throws IOException {
        long open = 1;
        while (open > 0) {
            if (takePair('#', '|')) {
                open++;
            } else if (takePair('|', '#')) {
                open--;
            } else if (text.nextChar() == Cursor.END) {
                throw text.expected("|# to close the comment");
            }
        }
    }

    private boolean takePair(char first, char second) throws IOException {
        boolean found = text.peek() == first && text.peek(1) == second;
        if (found) {
            text.skip(2);
        }
        return found;
    }

    private static boolean isDelimiter(int c) {
        return c == Cursor.END || Characters.isWhiteSpace(c) || "()\";|".indexOf(c) >= 0;
    }
}
