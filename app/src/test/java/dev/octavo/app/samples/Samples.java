package dev.octavo.app.samples;

import static dev.octavo.app.samples.PngWriter.latin1;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/**
 * Makes the files in samples/ and the program's icon. After {@code mvn verify}, run {@code java -cp
 * app/target/test-classes dev.octavo.app.samples.Samples} in the project's folder.
 */
public final class Samples {
    private static final int PNG_SIDE = 256;
    private static final int GIF_SIDE = 64;
    private static final int GIF_FRAMES = 6;
    private static final int RECORD_LENGTH = 15;
    private static final String TITLE = "Title\0Sunrise over the lake";
    private static final String GREETINGS = """
            Good morning!
            Bonjour, le soleil se lève.
            Guten Morgen, schöne Grüße!
            Καλημέρα!
            Доброе утро!
            おはようございます。
            🌄 takes a surrogate pair.
            """;

    private Samples() {}

    public static void main(String[] args) throws IOException {
        for (Map.Entry<String, byte[]> file : all().entrySet()) {
            Path path = Path.of(file.getKey());
            Files.createDirectories(path.getParent());
            Files.write(path, file.getValue());
        }
    }

    /** Returns each file's content by its path in the project. */
    static Map<String, byte[]> all() throws IOException {
        byte[] png = png();
        return Map.of(
                "samples/sunrise.png", png,
                "samples/sunrise-bad-crc.png", withBadCrc(png),
                "samples/sunrise.gif", gif(),
                "samples/archive.zip", zip(),
                "samples/greetings-utf16.txt", ("\uFEFF" + GREETINGS).getBytes(UTF_16LE),
                "samples/records.bin", records(),
                "samples/all-bytes.bin", allBytes(),
                "ui/src/main/resources/dev/octavo/ui/icon.png", Icon.png(),
                "app/src/dist/icon/octavo.ico", Icon.ico(),
                "app/src/dist/icon/octavo.icns", Icon.icns());
    }

    private static byte[] png() throws IOException {
        return new PngWriter(PNG_SIDE, PngWriter.INDEXED)
                .chunk("gAMA", ByteBuffer.allocate(4).putInt(45_455).array())
                .chunk("tEXt", latin1(TITLE))
                .chunk("PLTE", Sunrise.palette())
                .chunk("bKGD", (byte) 0)
                .chunk("tEXt", latin1("Software\0Octavo"))
                .chunk("iTXt", "Description\0\0\0fr\0Légende\0Le soleil se lève sur le lac.".getBytes(UTF_8))
                .finish(new Sunrise(0.42).paint(PNG_SIDE));
    }

    /** Spoils the title's CRC: viewers skip that chunk and still show the picture. */
    private static byte[] withBadCrc(byte[] png) {
        byte[] bad = png.clone();
        int crc = new String(png, ISO_8859_1).indexOf(TITLE) + TITLE.length();
        bad[crc + 3] = (byte) ~bad[crc + 3];
        return bad;
    }

    private static byte[] gif() {
        GifWriter gif = new GifWriter(GIF_SIDE, Sunrise.palette(), "The sun comes up");
        for (int frame = 0; frame < GIF_FRAMES; frame++) {
            gif.frame(new Sunrise(0.6 - 0.05 * frame).paint(GIF_SIDE), frame == GIF_FRAMES - 1 ? 150 : 25);
        }
        return gif.finish();
    }

    private static byte[] zip() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            add(zip, "readme.txt", ZipEntry.STORED, "This entry is stored, so you can read it.\n".getBytes(UTF_8));
            add(zip, "text/greetings.txt", ZipEntry.DEFLATED, GREETINGS.getBytes(UTF_8));
            add(zip, "data/records.bin", ZipEntry.DEFLATED, records());
            zip.setComment("A sample for Octavo");
        }
        return bytes.toByteArray();
    }

    private static void add(ZipOutputStream zip, String name, int method, byte[] content) throws IOException {
        CRC32 crc = new CRC32();
        crc.update(content);
        ZipEntry entry = new ZipEntry(name);
        entry.setMethod(method);
        entry.setTimeLocal(LocalDateTime.of(2024, 6, 21, 5, 30));
        entry.setSize(content.length);
        entry.setCrc(crc.getValue());
        zip.putNextEntry(entry);
        zip.write(content);
    }

    /** One record a row of 16: a name, zeros, and a line feed to split on. */
    private static byte[] records() {
        ByteArrayOutputStream records = new ByteArrayOutputStream();
        for (String name :
                List.of("folio", "quarto", "sexto", "octavo", "duodecimo", "sextodecimo", "octodecimo", "vicesimo")) {
            records.writeBytes(Arrays.copyOf(name.getBytes(US_ASCII), RECORD_LENGTH));
            records.write('\n');
        }
        return records.toByteArray();
    }

    private static byte[] allBytes() {
        byte[] bytes = new byte[256];
        for (int value = 0; value < bytes.length; value++) {
            bytes[value] = (byte) value;
        }
        return bytes;
    }
}
