package dev.octavo.app.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** Standard output without the locks and swallowed errors of {@code System.out}. */
final class StandardOutput extends OutputStream {
    private static final int TYPE_BITS = 0xF000;
    private static final int PIPE = 0x1000;
    private static final int SOCKET = 0xC000;

    private final OutputStream out = new FileOutputStream(FileDescriptor.out);

    @Override
    public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int from, int length) throws IOException {
        try {
            out.write(bytes, from, length);
        } catch (IOException e) {
            throw isPipe(e) ? new PipeClosed() : new IOException("Cannot write the output: " + e.getMessage(), e);
        }
    }

    /** The system words its errors in the user's language, so the message is only the last resort. */
    private static boolean isPipe(IOException failure) {
        try {
            int type = (int) Files.getAttribute(Path.of("/dev/stdout"), "unix:mode") & TYPE_BITS;
            return type == PIPE || type == SOCKET;
        } catch (IOException | UnsupportedOperationException notUnix) {
            return String.valueOf(failure.getMessage()).contains("pipe");
        }
    }

    /** The reader has seen enough, as in {@code octavo dump FILE | head}. */
    static final class PipeClosed extends IOException {
        private static final long serialVersionUID = 1;
    }
}
