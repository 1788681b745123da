package dev.octavo.model.storage;

import dev.octavo.model.document.ByteSource;
import dev.octavo.model.document.Quantities;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;

/** The first {@code size} bytes of an open file, as they are when read. The JDK closes a channel that is unreachable. */
record ChannelSource(Path file, FileChannel channel, long size) implements ByteSource {
    /** The JDK passes each read through native memory of its size, and keeps that memory for the thread. */
    private static final int LONGEST_READ = 1 << 20;

    @Override
    public void read(long offset, byte[] into, int at, int length) throws IOException {
        for (int done = 0; done < length; ) {
            int count = channel.read(
                    ByteBuffer.wrap(into, at + done, Math.min(LONGEST_READ, length - done)), offset + done);
            if (count < 0) {
                throw new ChangedException(
                        file, "another program has cut it short, to " + Quantities.bytes(channel.size()));
            }
            done += count;
        }
    }
}
