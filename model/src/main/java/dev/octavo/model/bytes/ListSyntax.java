package dev.octavo.model.bytes;

import java.io.IOException;

/** The {@code #u8(1 2 3)} notation. */
final class ListSyntax implements Syntax {
    private static final String OPENING = "#u8(";
    private static final Spellings SPACED = new Spellings(value -> " ".concat(Integer.toString(value)));

    @Override
    public Encoder begin(Sink text) throws IOException {
        text.put(OPENING);
        return new Encoder() {
            private boolean started;

            @Override
            public void write(byte[] chunk, int length) throws IOException {
                if (!started) {
                    text.put(Integer.toString(chunk[0] & 0xff));
                }
                SPACED.write(chunk, started ? 0 : 1, length, text);
                started = true;
            }

            @Override
            public void end() throws IOException {
                text.put(')');
            }
        };
    }

    @Override
    public void read(Cursor text, Sink bytes) throws IOException {
        text.expect(OPENING);
        new DatumReader(text).readBytes(bytes);
    }
}
