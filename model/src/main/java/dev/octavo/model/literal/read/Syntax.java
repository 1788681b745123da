package dev.octavo.model.literal.read;

import dev.octavo.model.bytes.Codec;
import dev.octavo.model.document.Progress;
import dev.octavo.model.document.Spool;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Reader;
import java.nio.ByteOrder;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A family of texts that one reader understands. */
public enum Syntax {
    NOTATION("u8", "#u8\"…\" notation"),
    SCHEME("bytestring", "Scheme"),
    HEX("hex", "hex"),
    DECIMAL("decimal", "decimal numbers"),
    BASE64("base64", "base64"),
    /** Source code whose strings are those of C. */
    C("c-string", "C"),
    /** Source code whose strings are those of Python, which also serves for Java, Go and JavaScript. */
    PYTHON("python", "Python"),
    RUST("rust", "Rust"),
    DUMP("xxd", "a dump"),
    /** A dump whose groups have their last byte first, as those of {@code xxd -e} do. */
    LITTLE_ENDIAN_DUMP("xxd-e", "a dump of little-endian words");

    private static final Pattern LEADING_ZERO = Pattern.compile("(?:\\b|\\G)0(?=\\d)");

    private static final Pattern BARE_LIST = Pattern.compile("(?:\\s++|;.*+)*+#u8\\(");

    private static final Pattern FENCED =
            Pattern.compile("(?s)[\\s\\h\ufeff]*+(?:```[\\w+#-]*+\\h*+\\R|`++)(.*[^`])`++[\\s\\h]*+");

    private final String id;
    private final String title;

    Syntax(String id, String title) {
        this.id = id;
        this.title = title;
    }

    /** Returns the name that asks for this syntax on the command line. */
    public String id() {
        return id;
    }

    public String title() {
        return title;
    }

    /** Reads all the text. Positions in faults are indexes into it. */
    public Reading read(String given, Progress progress) throws IOException, LiteralException {
        return readPlain(plain(given), progress);
    }

    /** As {@link #read}, for text that {@link #plain} has given. */
    Reading readPlain(String plain, Progress progress) throws IOException, LiteralException {
        progress.report(0, plain.length());
        WatchedText text = new WatchedText(plain, progress);
        if (this == DUMP || this == LITTLE_ENDIAN_DUMP) {
            ByteOrder order = this == DUMP ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
            return new Reading(this, title, DumpReader.read(text, order));
        }
        try (Spool out = new Spool()) {
            String description = switch (this) {
                case NOTATION, SCHEME -> SchemeReader.read(plain, progress, out);
                case DECIMAL ->
                    CodeReader.read(
                            new WatchedText(LEADING_ZERO.matcher(text).replaceAll(" "), progress), Dialect.PYTHON, out);
                case C -> CodeReader.read(text, Dialect.C, out);
                case PYTHON -> CodeReader.read(text, Dialect.PYTHON, out);
                case RUST -> CodeReader.read(text, Dialect.RUST, out);
                default -> {
                    stream(text.reader(), out);
                    yield title;
                }
            };
            return new Reading(this, description, out.finish());
        }
    }

    /** Returns whether {@link #stream} can read a text in this syntax that starts as given. */
    public boolean streams(String start) {
        return this == NOTATION
                || this == HEX
                || this == BASE64
                || (this == SCHEME && BARE_LIST.matcher(start).lookingAt());
    }

    /** Reads text of any length in bounded memory. After a fault, part of the bytes may have been written. */
    public void stream(Reader text, OutputStream out) throws IOException, LiteralException {
        switch (this) {
            case NOTATION -> SchemeReader.stream(Codec.NOTATION, text, out);
            case SCHEME -> SchemeReader.stream(Codec.LIST, text, out);
            case HEX -> HexReader.read(new Cursor(text), out);
            case BASE64 -> Base64Reader.read(new Cursor(text), out);
            default -> throw new IllegalStateException(this + " does not stream");
        }
    }

    /** Returns the text, as long as before, with plain spaces for other kinds and for the backticks of Markdown. */
    static String plain(String text) {
        Matcher fenced = FENCED.matcher(text);
        if (!fenced.matches() && text.chars().allMatch(each -> Cursor.plain((char) each) == each)) {
            return text;
        }
        StringBuilder plain = new StringBuilder(text.length());
        text.chars().forEach(each -> plain.append(Cursor.plain((char) each)));
        if (fenced.matches()) {
            plain.replace(0, fenced.start(1), text.substring(0, fenced.start(1)).replaceAll("[^\\r\\n]", " "));
            plain.replace(fenced.end(1), text.length(), " ".repeat(text.length() - fenced.end(1)));
        }
        return plain.toString();
    }
}
