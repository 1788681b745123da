package dev.octavo.app.samples;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;

class SamplesTest {
    private static final Path PROJECT = Path.of("..");

    @Test
    void theFilesInTheProjectAreThoseTheProgramMakes() throws IOException {
        Map<String, byte[]> made = Samples.all();
        for (String name : made.keySet()) {
            assertThat(content(name, Files.readAllBytes(PROJECT.resolve(name))))
                    .as(name)
                    .isEqualTo(content(name, made.get(name)));
        }
        try (Stream<Path> files = Files.list(PROJECT.resolve("samples"))) {
            assertThat(files.map(file -> "samples/" + file.getFileName())).isSubsetOf(made.keySet());
        }
    }

    @Test
    void anotherDecoderGetsThePixelsBackFromTheGif() throws IOException {
        byte[] pixels = new Sunrise(0.4).paint(200);
        GifWriter gif = new GifWriter(200, Sunrise.palette(), "large enough to fill the table");
        gif.frame(pixels, 1);

        BufferedImage image = ImageIO.read(new ByteArrayInputStream(gif.finish()));

        assertThat((byte[]) image.getRaster().getDataElements(0, 0, 200, 200, null))
                .isEqualTo(pixels);
    }

    /** Builds of zlib compress differently, so compressed data is compared after inflating it. */
    private static List<String> content(String name, byte[] file) throws IOException {
        return switch (name.substring(name.lastIndexOf('.'))) {
            case ".png", ".ico", ".icns" -> chunks(file);
            case ".zip" -> entries(file);
            default -> List.of(hex(file));
        };
    }

    private static List<String> chunks(byte[] file) throws IOException {
        List<String> chunks = new ArrayList<>();
        ByteBuffer png = ByteBuffer.wrap(file).position(new String(file, ISO_8859_1).indexOf("IHDR") - 4);
        while (png.hasRemaining()) {
            byte[] chunk = new byte[png.getInt() + 8];
            png.get(chunk);
            boolean compressed = new String(chunk, 0, 4, ISO_8859_1).equals("IDAT");
            chunks.add(hex(
                    compressed
                            ? new InflaterInputStream(new ByteArrayInputStream(chunk, 4, chunk.length)).readAllBytes()
                            : chunk));
        }
        return chunks;
    }

    private static List<String> entries(byte[] file) throws IOException {
        List<String> entries = new ArrayList<>();
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(file))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                entries.add(
                        entry + " " + entry.getMethod() + " " + entry.getTimeLocal() + " " + hex(zip.readAllBytes()));
            }
        }
        return entries;
    }

    private static String hex(byte[] bytes) {
        return HexFormat.of().formatHex(bytes);
    }
}
