package dev.octavo.model.literal.read;

import dev.octavo.model.document.Quantities;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What comes before a literal in source code: a name, an equals sign and types. Of these only a length matters. */
final class Declaration {
    private static final Pattern HEAD = Pattern.compile(
            "#define\\s+\\w+|return\\b|[A-Za-z_$@](?:[\\w\\s\\[\\]<>:&*.,?$@]|'static|;(?=\\s*\\w+\\s*])){0,200}?=(?!=)"
                    + "|(?:(?:static|const|constexpr)\\s+)*std::(?:vector|array)<[\\w\\s:,]{1,40}>\\s*\\w*(?=\\s*\\{)");
    private static final Pattern TYPE = Pattern.compile("[&*](?:mut\\b)?|vec!|Uint8Array\\(\\d+\\)(?=\\s*\\[)"
            + "|(?:new|stackalloc)\\s*(?:s?byte|Byte|int)?\\s*\\[\\s*\\d*\\s*](?=\\s*\\{)"
            + "|\\[(?:\\d*|\\.\\.\\.)](?:byte|u?int8)(?=\\s*\\{)"
            + "|\\(\\s*(?:const\\s+)?(?:(?:un)?signed\\s+)?(?:char|u?int8_t|BYTE)\\s*(?:\\*|\\[\\d*])\\s*\\)");
    private static final Pattern LENGTH =
            Pattern.compile("(?:[\\[;,]|^Uint8Array\\()\\s*(0x\\p{XDigit}{1,15}|[1-9]\\d{0,17}|0)\\s*(?:[\\]>]|\\)$)");
    private static final Pattern WIDE = Pattern.compile(
            "(?<![\\w.])(?:(?i:u?int(?:16|32|64))(?:_t)?|char(?:16|32)_t|[uif](?:16|32|64)|u?short|u?long|float|double|wchar_t|[DQ]?WORD)\\b");
    private static final Pattern COUNT = Pattern.compile(
            "(?:(?:static|const|unsigned|int|long|size_t)\\s+){1,4}\\w+_(?i:len|length|size)\\s*=\\s*(\\d{1,18})\\s*;?");
    private static final long UNSTATED = -1;

    private final Code code;
    private long length = UNSTATED;
    private int lengthPosition;

    Declaration(Code code) {
        this.code = code;
    }

    /** Passes the declaration, if there is one, and returns whether there was. */
    boolean takeHead() throws LiteralException {
        Optional<MatchResult> head = code.take(HEAD);
        if (head.isPresent()) {
            Matcher wide = WIDE.matcher(head.get().group());
            if (wide.find()) {
                throw new LiteralException(
                        "An element of type " + wide.group() + " is wider than a byte",
                        head.get().start() + wide.start());
            }
            noteLength(head.get());
        }
        return head.isPresent();
    }

    /** Passes the like of {@code new byte[]} and {@code &}. */
    void takeTypes() throws LiteralException {
        for (Optional<MatchResult> type = code.take(TYPE); type.isPresent(); type = code.take(TYPE)) {
            noteLength(type.get());
        }
    }

    /** Passes the statement with which {@code xxd -i} gives the length. */
    void takeCount() throws LiteralException {
        code.take(COUNT).ifPresent(count -> {
            length = Long.parseLong(count.group(1));
            lengthPosition = count.start(1);
        });
    }

    /** Refuses a literal that is not as long as declared: a compiler would pad it, or some of it is missing. */
    void check(long actual, boolean mayEndInNul) throws LiteralException {
        if (length != UNSTATED && length != actual && !(mayEndInNul && length == actual + 1)) {
            throw new LiteralException(
                    "The length is given as " + length + " but the literal has " + Quantities.bytes(actual),
                    lengthPosition);
        }
    }

    private void noteLength(MatchResult type) {
        Matcher stated = LENGTH.matcher(type.group());
        if (stated.find()) {
            length = Long.decode(stated.group(1));
            lengthPosition = type.start() + stated.start(1);
        }
    }
}
