package dev.octavo.model.storage;

import dev.octavo.model.document.ByteSource;
import dev.octavo.model.document.Quantities;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;

/**
 * The first {@code size} bytes of an open file, as they are when read. The JDK closes a channel that is unreachable.
 */
record ChannelSource(Path file, FileChannel channel, long size) implements ByteSource {
    /**
     * The JDK passes each read into an array through native memory of its size. From 128 KiB up, that memory begins 16
     * bytes into a page, and on AMD Zen 3 the kernel then copies whole pages into it five times slower.
     */
    private static final int LONGEST_READ = 120 * 1024;

    @Override
    public void read(long offset, byte[] into, int at, int length) throws IOException {
        for (int done = 0; done < length; ) {
            int count = Math.min(LONGEST_READ, length - done);
            read(offset + done, ByteBuffer.wrap(into, at + done, count));
            done += count;
        }
    }

    @Override
    public void read(long offset, ByteBuffer into) throws IOException {
        long end = offset + into.remaining();
        while (into.hasRemaining()) {
            if (channel.read(into, end - into.remaining()) < 0) {
                throw new ChangedException(
                        file, "another program has cut it short, to " + Quantities.bytes(channel.size()));
            }
        }
    }
}
