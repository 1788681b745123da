package dev.octavo.model.analysis;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import java.util.zip.Adler32;
import java.util.zip.CRC32;

/** The checksums and digests on offer. */
public enum Checksum {
    CRC_32("CRC-32"),
    ADLER_32("Adler-32"),
    MD5("MD5"),
    SHA_1("SHA-1"),
    SHA_256("SHA-256"),
    SHA_512("SHA-512");

    private final String label;

    Checksum(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    Running start() {
        return switch (this) {
            case CRC_32 -> running(new CRC32());
            case ADLER_32 -> running(new Adler32());
            case MD5, SHA_1, SHA_256, SHA_512 -> running(digest());
        };
    }

    /** Returns the checksum of a few bytes, in lower-case hex. */
    public String of(byte[] bytes) {
        Running running = start();
        running.update().accept(bytes, bytes.length);
        return running.result().get();
    }

    private MessageDigest digest() {
        try {
            return MessageDigest.getInstance(label);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("This Java runtime lacks " + label, e);
        }
    }

    private static Running running(java.util.zip.Checksum sum) {
        return new Running(
                (chunk, length) -> sum.update(chunk, 0, length),
                () -> HexFormat.of().toHexDigits((int) sum.getValue()));
    }

    private static Running running(MessageDigest digest) {
        return new Running(
                (chunk, length) -> digest.update(chunk, 0, length),
                () -> HexFormat.of().formatHex(digest.digest()));
    }

    /** Takes the first bytes of one chunk after another, then gives the result once. */
    record Running(ObjIntConsumer<byte[]> update, Supplier<String> result) {}
}
