package dev.octavo.app.bench;

import java.io.IOException;
import java.io.InputStream;
import java.util.zip.CRC32;

/** CRC-32s, to compare results that are too large to keep. */
final class Checksums {
    private Checksums() {}

    static long of(InputStream in) throws IOException {
        CRC32 crc = new CRC32();
        byte[] chunk = new byte[1 << 16];
        for (int count = in.read(chunk); count >= 0; count = in.read(chunk)) {
            crc.update(chunk, 0, count);
        }
        return crc.getValue();
    }

    static long of(int blocks, Bench.Blocks content) throws IOException {
        CRC32 crc = new CRC32();
        for (int index = 0; index < blocks; index++) {
            crc.update(content.get(index));
        }
        return crc.getValue();
    }
}
