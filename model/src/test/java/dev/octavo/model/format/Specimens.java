package dev.octavo.model.format;

import static java.nio.ByteOrder.BIG_ENDIAN;
import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.LocalDateTime;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.imageio.ImageIO;

/** Small files of each format, written here or by the JDK. */
final class Specimens {
    /** Two rows of two grey pixels, each with its filter byte. */
    static final byte[] ROWS = {0, 1, 2, 0, 3, 4};

    static final byte[] IHDR = header(2, 2, 8, 0);
    static final byte[] IDAT = chunk("IDAT", deflate(ROWS));
    static final byte[] IEND = chunk("IEND");

    private Specimens() {}

    /** Joins arrays, Latin-1 strings and single bytes given as ints. */
    static byte[] join(Object... pieces) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        for (Object piece : pieces) {
            if (piece instanceof Integer value) {
                out.write(value);
            } else {
                out.writeBytes(piece instanceof String text ? text.getBytes(ISO_8859_1) : (byte[]) piece);
            }
        }
        return out.toByteArray();
    }

    static byte[] ints(ByteOrder order, int... values) {
        ByteBuffer bytes = ByteBuffer.allocate(4 * values.length).order(order);
        bytes.asIntBuffer().put(values);
        return bytes.array();
    }

    static byte[] be(int... values) {
        return ints(BIG_ENDIAN, values);
    }

    static byte[] png(Object... chunks) {
        return join("\211PNG\r\n\032\n", join(chunks));
    }

    static byte[] chunk(String type, Object... data) {
        byte[] body = join(type, join(data));
        CRC32 crc = new CRC32();
        crc.update(body);
        return join(be(body.length - 4), body, be((int) crc.getValue()));
    }

    static byte[] header(int width, int height, int depth, int colourType) {
        return chunk("IHDR", be(width, height), depth, colourType, 0, 0, 0);
    }

    static byte[] frame(int number, int width, int x) {
        return chunk("fcTL", be(number, width, 2, x, 0), 0, 1, 0, 10, 0, 0);
    }

    static byte[] deflate(byte[] bytes) {
        ByteArrayOutputStream deflated = new ByteArrayOutputStream();
        try (OutputStream out = new DeflaterOutputStream(deflated)) {
            out.write(bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return deflated.toByteArray();
    }

    /** Returns an animated palette image with a chunk of nearly every type. */
    static byte[] richPng() {
        return png(
                header(2, 2, 8, 3),
                chunk("acTL", be(2, 0)),
                chunk("cICP", 9, 16, 0, 1),
                chunk("mDCV", new byte[16], be(10_000_000, 50)),
                chunk("cLLI", be(10_000_000, 2_500_000)),
                chunk("cHRM", be(31270, 32900, 64000, 33000, 30000, 60000, 15000, 6000)),
                chunk("gAMA", be(45455)),
                chunk("iCCP", "Screen\0\0", deflate(join("profile"))),
                chunk("sBIT", 5, 6, 5),
                chunk("PLTE", new byte[12], 255, 128, 0),
                chunk("tRNS", 0, 128),
                chunk("bKGD", 4),
                chunk("hIST", new byte[10]),
                chunk("sPLT", "Few\0", 8, 1, 2, 3, 255, 0, 9),
                chunk("pHYs", be(2835, 2835), 1),
                chunk("oFFs", be(-3, 4), 0),
                chunk("pCAL", "Heat\0", be(0, 255), 0, 2, "K\0", "0\0", "1.5e2"),
                chunk("sCAL", 1, "0.5\0", ".25"),
                chunk("sTER", 1),
                chunk("eXIf", "MM\0*", be(8), 0, 1, 1, 16, 0, 2, be(4), "Box\0", be(0)),
                chunk("tIME", 7, 232, 2, 29, 23, 59, 60),
                chunk("gIFg", 1, 0, 0, 25),
                chunk("gIFx", "NETSCAPE2.0", 1),
                chunk("gIFt", be(0, 0, 2, 2), 1, 1, new byte[6], "Hi"),
                chunk("tEXt", "Title\0Caf\351"),
                chunk("zTXt", "Comment\0\0", deflate(join("squeezed"))),
                chunk("iTXt", "Author\0\1\0el\0\0", deflate("Ωμέγα".getBytes(UTF_8))),
                frame(0, 2, 0),
                IDAT,
                frame(1, 2, 0),
                chunk("fdAT", be(2), deflate(ROWS)),
                IEND);
    }

    static byte[] image(String format) throws IOException {
        BufferedImage image = new BufferedImage(5, 3, BufferedImage.TYPE_INT_RGB);
        image.setRGB(1, 1, 0xff8000);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ImageIO.write(image, format, out);
        return out.toByteArray();
    }

    /** Returns an archive of deflated entries, with descriptors. Each holds its own name three times. */
    static byte[] zip(String... names) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(bytes)) {
            out.setComment("Packed");
            for (String name : names) {
                ZipEntry entry = new ZipEntry(name);
                entry.setTimeLocal(LocalDateTime.of(2024, 2, 29, 12, 30, 8));
                out.putNextEntry(entry);
                out.write(name.repeat(3).getBytes(UTF_8));
            }
        }
        return bytes.toByteArray();
    }

    static byte[] riff(String id, Object... data) {
        byte[] body = join(data);
        return join(id, ints(LITTLE_ENDIAN, body.length), body, new byte[body.length % 2]);
    }

    static byte[] wav() {
        return riff(
                "RIFF",
                "WAVE",
                riff("fmt ", 1, 0, 2, 0, ints(LITTLE_ENDIAN, 44_100, 176_400), 4, 0, 16, 0),
                riff("LIST", "INFO", riff("INAM", "Tune\0")),
                riff("data", new byte[8]));
    }

    static byte[] avi() {
        byte[] main = riff("avih", ints(LITTLE_ENDIAN, 40_000, 0, 0, 0, 2, 0, 1, 0, 16, 9, 0, 0, 0, 0));
        byte[] stream = riff("LIST", "strl", riff("strh", "vidsMJPG", new byte[48]), riff("strf", new byte[40]));
        return riff(
                "RIFF",
                "AVI ",
                riff("LIST", "hdrl", main, stream),
                riff("LIST", "movi", riff("00dc", 1), riff("00dc", 2)));
    }

    static byte[] webp() {
        byte[] frame = riff("ANMF", new byte[12], 50, 0, 0, 0, riff("VP8L", 0x2f, new byte[5]));
        return riff("RIFF", "WEBP", riff("VP8X", 2, new byte[9]), riff("ANIM", new byte[6]), frame);
    }

    static List<byte[]> all() throws IOException {
        return List.of(richPng(), image("gif"), image("jpeg"), zip("a.txt", "b/c.txt"), wav(), avi(), webp());
    }
}
