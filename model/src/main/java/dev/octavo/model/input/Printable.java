package dev.octavo.model.input;

/** Makes text from a file or an argument safe to show: it stays on its line and cannot drive a terminal. */
public final class Printable {
    private Printable() {}

    /** Returns the text with each control or invisible formatting character as an escape like {@code \x1b;}. */
    public static String of(String text) {
        StringBuilder safe = new StringBuilder(text.length());
        for (int at = 0; at < text.length(); ) {
            int character = text.codePointAt(at);
            at += Character.charCount(character);
            if (isUnsafe(character)) {
                safe.append(escape(character));
            } else {
                safe.appendCodePoint(character);
            }
        }
        return safe.toString();
    }

    private static boolean isUnsafe(int character) {
        return switch (Character.getType(character)) {
            case Character.CONTROL, Character.FORMAT, Character.LINE_SEPARATOR, Character.PARAGRAPH_SEPARATOR -> true;
            default -> false;
        };
    }

    private static String escape(int character) {
        return switch (character) {
            case '\n' -> "\\n";
            case '\r' -> "\\r";
            case '\t' -> "\\t";
            default -> "\\x" + (character < 16 ? "0" : "") + Integer.toHexString(character) + ";";
        };
    }
}
