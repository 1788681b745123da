package dev.octavo.model.input;

import dev.octavo.model.document.Quantities;
import java.util.OptionalInt;

/** What the user typed or asked for cannot be used. The message is one line, fit to show, with the cause and place. */
public final class InputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;
    private static final int NOWHERE = -1;
    private static final int LONGEST_QUOTE = 40;

    private final String reason;
    private final int index;

    /** Finds fault with the input as a whole. */
    public InputException(String reason) {
        this(reason, NOWHERE);
    }

    /** Finds fault with the character at a zero-based index, which the message counts from one. */
    public InputException(String reason, int index) {
        super(index == NOWHERE ? reason : reason + " (character " + (index + 1) + ")");
        this.reason = reason;
        this.index = index;
    }

    /** Finds fault with the file's bytes at an offset, which are not what the user took them for. */
    public static InputException atOffset(String reason, long offset) {
        return new InputException(reason + " (at offset " + Quantities.offset(offset) + ")");
    }

    /** Returns typed text as a message shows it: in quotes, cut short, and with no control character left raw. */
    public static String quote(String text) {
        boolean cut = text.codePointCount(0, text.length()) > LONGEST_QUOTE;
        String shown = cut ? text.substring(0, text.offsetByCodePoints(0, LONGEST_QUOTE)) + "..." : text;
        return "\"" + Printable.of(shown) + "\"";
    }

    /** Returns the zero-based index of the character at fault, if it is one character. */
    public OptionalInt index() {
        return index == NOWHERE ? OptionalInt.empty() : OptionalInt.of(index);
    }

    /** Returns the same fault as seen in a longer text, which has {@code before} more characters in front. */
    public InputException shift(int before) {
        return index == NOWHERE ? this : new InputException(reason, index + before);
    }
}
