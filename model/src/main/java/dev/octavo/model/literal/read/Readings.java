package dev.octavo.model.literal.read;

import dev.octavo.model.document.Progress;
import java.io.IOException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds out what pasted text is. It never picks between two plausible readings. */
public final class Readings {
    /** The most characters that are read at once. */
    public static final int LONGEST_TEXT = 64 << 20;

    private static final Pattern HEX_ONLY = Pattern.compile("[\\p{XDigit}\\s]*+");
    private static final Pattern BINARY_BYTES = Pattern.compile("(?:\\s*+0b[01]{8}\\b)++\\s*+");
    private static final Pattern DECIMAL_LIST = Pattern.compile("[\\d\\s,;]*+");
    private static final Pattern LONG_GROUP = Pattern.compile("\\p{XDigit}{3}");
    private static final Pattern BRACKET = Pattern.compile("\\s*+[\\[{(]");
    private static final Pattern OPENING = Pattern.compile("[\\[{(\"']");
    private static final Pattern FIRST_OFFSET = Pattern.compile("\\s*+0{4}\\p{XDigit}*+\\s++\\p{XDigit}{2}(?:\\s|$)");
    private static final Pattern ENCLOSED_HEX = Pattern.compile("\\s*+.[\\p{XDigit}\\s,]++.\\s*+");
    private static final Pattern NOT_DECIMAL = Pattern.compile("[a-fA-F]|\\b0\\d");

    /** Bare numbers with none of these, outside their comments, are hex or nothing. */
    private static final Pattern MARK_OF_CODE = Pattern.compile(
            "(?m)^(?:[^/#\\r\\n]|#define|(?<=r)#|/\\*[^*\\r\\n]*+\\*/){0,400}?(?:[,;\"'`(\\[{]|<<|\\b0[xXo])");

    private static final Pattern C_TYPE = Pattern.compile("\\b(?:char|u?int8_t|BYTE|string_view)\\b|#define|std::");
    private static final Pattern RUST_ONLY =
            Pattern.compile("\\bu8\\s*[;\\]>]|&|\\blet\\b[^=]*=\\s*\\*?b(?:r#*)?$|Vec::|vec!|\\du8\\b|r#+$");
    private static final Pattern LEADING_ZERO = Pattern.compile("\\b0\\d");
    private static final Pattern NOT_C =
            Pattern.compile("\\b(?:let|var|bytes?|bytearray|Buffer)\\b|:=|^\\s*(?:const\\s+)?\\w+\\s*=");

    private static final Pattern COMMENT = Pattern.compile("(?s:/\\*.*?\\*/)|//.*|#(?:\\s|include).*");
    private static final Pattern FIRST_QUOTE = Pattern.compile("(?:\\b(?i:br|rb|b|r)#*)?[\"']");

    /** How far into the text to look for signs of its language. */
    private static final int HEAD = 8 * 1024;

    /** What od prints for no bytes. */
    private static final String EMPTY_OD = "0000000";

    private final String text;
    private final WatchedText watched;
    private final Progress progress;
    private final Attempts attempts = new Attempts();

    private Readings(String text, Progress progress) {
        this.text = Syntax.plain(text);
        this.watched = new WatchedText(this.text, progress);
        this.progress = progress;
    }

    /** Returns one reading, or several with different bytes if the text could well be any of them. */
    public static List<Reading> detect(String text, Progress progress) throws IOException, LiteralException {
        Readings readings = new Readings(text, progress);
        readings.tryPlausible();
        return readings.attempts.orFurthestFault();
    }

    /** Returns every reading that gives different bytes, however unlikely, with the plausible ones first. */
    public static List<Reading> all(String text, Progress progress) throws IOException {
        Readings readings = new Readings(text, progress);
        readings.tryPlausible();
        for (Syntax syntax : Syntax.values()) {
            readings.attempt(syntax);
        }
        return readings.attempts.readings().stream()
                .filter(reading -> !reading.bytes().isEmpty())
                .toList();
    }

    private void tryPlausible() throws IOException {
        if (SchemeReader.resembles(text)) {
            attempt(Syntax.SCHEME);
        } else if (Base64Reader.isLabelled(text)) {
            attempt(Syntax.BASE64);
        } else if (BINARY_BYTES.matcher(watched).matches()) {
            attempt(Syntax.PYTHON);
            attempt(Syntax.HEX);
        } else if (DumpReader.resembles(text)) {
            tryDump();
        } else if (HEX_ONLY.matcher(watched).matches()) {
            attempt(Syntax.HEX);
        } else {
            tryNumbersAndCode();
        }
    }

    /** Among nothing but hex digits, only offsets that add up mark a dump. One line that starts with zeros may be either. */
    private void tryDump() throws IOException {
        boolean hexOnly = HEX_ONLY.matcher(watched).matches();
        boolean oneLine = text.lines().filter(line -> !line.isBlank()).limit(2).count() < 2;
        boolean lowOffset = FIRST_OFFSET.matcher(text).lookingAt();
        boolean words = DumpReader.hasWordsOfEitherOrder(text);
        if (!hexOnly || !oneLine || lowOffset || text.strip().equals(EMPTY_OD)) {
            attempt(Syntax.DUMP);
            if (words) {
                attempt(Syntax.LITTLE_ENDIAN_DUMP);
            }
        }
        if (hexOnly && (oneLine || words || (attempts.readings().isEmpty() && !lowOffset))) {
            attempt(Syntax.HEX);
        }
    }

    private void tryNumbersAndCode() throws IOException {
        boolean decimals = DECIMAL_LIST.matcher(watched).matches();
        if (mayBeHex(decimals)) {
            attempt(Syntax.HEX);
        }
        if (decimals) {
            attempt(Syntax.DECIMAL);
        }
        if (mayBeCode()) {
            for (Syntax syntax : languages()) {
                attempt(syntax);
            }
        }
        if (attempts.readings().isEmpty() && Base64Reader.resembles(watched)) {
            attempt(Syntax.BASE64);
        }
        if (attempts.readings().isEmpty() && text.stripLeading().startsWith("\\")) {
            attempts.add(this::readUnquoted);
        }
    }

    private boolean mayBeCode() {
        return (MARK_OF_CODE.matcher(watched).find() && !Base64Reader.hasOnlyDigits(watched))
                || (attempts.readings().isEmpty() && OPENING.matcher(watched).find());
    }

    /** Brackets mean code, unless they hold the like of {@code [de, ad]}, which debuggers print. */
    private boolean mayBeHex(boolean decimals) {
        if (BRACKET.matcher(text).lookingAt()) {
            return ENCLOSED_HEX.matcher(watched).matches()
                    && NOT_DECIMAL.matcher(watched).find()
                    && !LONG_GROUP.matcher(watched).find();
        }
        return !(decimals && LONG_GROUP.matcher(watched).find());
    }

    /** Returns the languages that the text before its first quote leaves open. */
    private List<Syntax> languages() {
        String start = COMMENT.matcher(text.substring(0, Math.min(text.length(), HEAD)))
                .replaceAll(" ");
        Matcher quote = FIRST_QUOTE.matcher(start);
        if (!quote.find()) {
            return text.indexOf('"') < 0 ? languagesOfNumbers(start) : List.of(Syntax.C, Syntax.PYTHON, Syntax.RUST);
        }
        String head = start.substring(0, quote.end() - 1);
        if (C_TYPE.matcher(head).find() && quote.group().length() == 1) {
            return List.of(Syntax.C);
        } else if (RUST_ONLY.matcher(head).find()) {
            return List.of(Syntax.RUST);
        } else if (quote.group().equals("b\"") && !NOT_C.matcher(head).find()) {
            return List.of(Syntax.PYTHON, Syntax.RUST);
        }
        return quote.group().equals("\"") && !NOT_C.matcher(head).find()
                ? List.of(Syntax.C, Syntax.PYTHON)
                : List.of(Syntax.PYTHON);
    }

    /** Lists differ in one thing: {@code 010} is octal, except in Rust, whose lists have square brackets. */
    private List<Syntax> languagesOfNumbers(String start) {
        if (start.indexOf('[') < 0
                || start.indexOf('{') >= 0
                || !LEADING_ZERO.matcher(watched).find()) {
            return List.of(Syntax.PYTHON);
        }
        return RUST_ONLY.matcher(start).find() ? List.of(Syntax.RUST) : List.of(Syntax.PYTHON, Syntax.RUST);
    }

    /** Reads the inside of a string: {@code \x89PNG}, or with semicolons {@code \x89;PNG}. */
    private Reading readUnquoted() throws IOException, LiteralException {
        boolean notation = Pattern.compile("\\\\x\\p{XDigit}{2};").matcher(text).find();
        String opening = notation ? "#u8\"" : "b\"";
        try {
            return (notation ? Syntax.SCHEME : Syntax.PYTHON).read(opening + text.strip() + "\"", progress);
        } catch (LiteralException fault) {
            throw new LiteralException(
                    fault.reason(), Math.max(0, fault.position() - opening.length() + text.indexOf('\\')));
        }
    }

    private void attempt(Syntax syntax) throws IOException {
        attempts.add(() -> syntax.readPlain(text, progress));
    }
}
