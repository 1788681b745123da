package dev.octavo.model.literal.write;

/**
 * The text round the bytes of a literal.
 *
 * @param lineBreak what ends one line and starts the next, with one line feed in it; empty for a single line
 */
record Frame(String open, String lineBreak, String close) {
    static Frame line(String open, String close) {
        return new Frame(open, "", close);
    }

    /** Returns the frame of a list whose brackets have lines to themselves, with a comma after each line's items. */
    static Frame block(String open, String indent, String close) {
        return new Frame(open + "\n" + indent, ",\n" + indent, ",\n" + close);
    }

    /** Returns the column of the first byte. */
    int firstColumn() {
        return afterLastLineFeed(open);
    }

    /** Returns the column of the first byte on later lines. */
    int indent() {
        return afterLastLineFeed(lineBreak);
    }

    /** Returns how many characters may follow the last byte of a line. */
    int margin() {
        return Math.max(beforeFirstLineFeed(lineBreak), beforeFirstLineFeed(close));
    }

    private static int afterLastLineFeed(String text) {
        return text.length() - text.lastIndexOf('\n') - 1;
    }

    private static int beforeFirstLineFeed(String text) {
        return text.contains("\n") ? text.indexOf('\n') : text.length();
    }
}
