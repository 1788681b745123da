package dev.octavo.model.literal.text;

import dev.octavo.model.document.Range;
import dev.octavo.model.document.Snapshot;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Optional;
import java.util.stream.Stream;

/** The marks with which text says how it is encoded. Longer ones come first, as FF FE starts two. */
public enum ByteOrderMark {
    UTF_32LE("UTF-32LE", "fffe0000"),
    UTF_32BE("UTF-32BE", "0000feff"),
    UTF_8("UTF-8", "efbbbf"),
    UTF_16LE("UTF-16LE", "fffe"),
    UTF_16BE("UTF-16BE", "feff");

    private final String charsetName;
    private final String hex;

    ByteOrderMark(String charsetName, String hex) {
        this.charsetName = charsetName;
        this.hex = hex;
    }

    /** Returns the mark with which the bytes start. */
    public static Optional<ByteOrderMark> of(Snapshot bytes) throws IOException {
        return marksOf(bytes).findFirst();
    }

    /** Returns the mark with which the bytes start, if it is one of that character set in either byte order. */
    static Optional<ByteOrderMark> of(Snapshot bytes, Charset charset) throws IOException {
        return marksOf(bytes)
                .filter(mark -> mark.charsetName.startsWith(charset.name()))
                .findFirst();
    }

    public Charset charset() {
        return Charset.forName(charsetName);
    }

    public int length() {
        return hex.length() / 2;
    }

    private static Stream<ByteOrderMark> marksOf(Snapshot bytes) throws IOException {
        String start = HexFormat.of().formatHex(bytes.read(new Range(0, Math.min(4, bytes.size()))));
        return Arrays.stream(values()).filter(mark -> start.startsWith(mark.hex));
    }
}
