package dev.octavo.model.bytes;

import java.io.IOException;

/** The {@code #u8"..."} notation, wrapped to a width or not. */
record NotationSyntax(int width, int indent) implements Syntax {
    static final int UNWRAPPED = Integer.MAX_VALUE;
    static final String PREFIX = "#u8";

    private static final String OPENING = PREFIX + '"';
    private static final Spellings SPELLINGS = new Spellings(Notation::textOf);

    @Override
    public Encoder begin(Sink text) throws IOException {
        text.put(OPENING);
        return new Lines(text);
    }

    @Override
    public void read(Cursor text, Sink bytes) throws IOException {
        text.expect(OPENING);
        readThroughQuote(text, bytes);
    }

    static void readThroughQuote(Cursor text, Sink bytes) throws IOException {
        readContent(text, bytes);
        if (!text.take('"')) {
            throw text.expected("a closing quote");
        }
    }

    /** Reads up to a bare quote or the end of the text. */
    static void readContent(Cursor text, Sink bytes) throws IOException {
        for (int c = text.peek(); c != '"' && c != Cursor.END; c = text.peek()) {
            if (c == '\\') {
                int value = Escapes.read(text, 0xff);
                if (value != Escapes.NOTHING) {
                    bytes.put(value);
                }
            } else if (Characters.isPrintableAscii(c)) {
                text.skip(1);
                bytes.put(c);
            } else {
                throw text.expected("printable ASCII or an escape");
            }
        }
    }

    private final class Lines implements Encoder {
        private final Sink text;

        /** Columns left on this line, not counting the one kept for the backslash or quote that ends it. */
        private int room = width - 1 - OPENING.length();

        Lines(Sink text) {
            this.text = text;
        }

        @Override
        public void write(byte[] chunk, int length) throws IOException {
            if (width == UNWRAPPED) {
                SPELLINGS.write(chunk, 0, length, text);
                return;
            }
            for (int at = fillLine(chunk, 0, length); at < length; at = fillLine(chunk, at + 1, length)) {
                startLineWith(chunk[at] & 0xff);
            }
        }

        @Override
        public void end() throws IOException {
            text.put('"');
        }

        /** Writes the bytes that fit, and returns the index of the first that does not. */
        private int fillLine(byte[] chunk, int start, int length) throws IOException {
            int end = start;
            int left = room;
            while (end < length && SPELLINGS.lengthOf(chunk[end]) <= left) {
                left -= SPELLINGS.lengthOf(chunk[end++]);
            }
            SPELLINGS.write(chunk, start, end, text);
            room = left;
            return end;
        }

        private void startLineWith(int value) throws IOException {
            // A reader would take a bare space for part of the indent.
            String first = value == ' ' ? Escapes.of(value) : Notation.textOf(value);
            text.put("\\\n");
            for (int i = 0; i < indent; i++) {
                text.put(' ');
            }
            text.put(first);
            room = width - 1 - indent - first.length();
        }
    }
}
