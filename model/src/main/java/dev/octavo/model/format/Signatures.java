package dev.octavo.model.format;

import static java.nio.ByteOrder.BIG_ENDIAN;
import static java.nio.ByteOrder.LITTLE_ENDIAN;

import dev.octavo.model.document.Range;
import dev.octavo.model.document.Snapshot;
import dev.octavo.model.format.tree.Input;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** Names common kinds of file that are not read into parts. */
public final class Signatures {
    private static final List<Signature> ALL = List.of(
            new Signature("an ELF executable or library", 0, "\177ELF"),
            new Signature("a Mach-O executable or library", 0, "\317\372\355\376"),
            new Signature("a Mach-O executable or library", 0, "\316\372\355\376"),
            new Signature("a WebAssembly module", 0, "\0asm"),
            new Signature("an Android DEX file", 0, "dex\n"),
            new Signature("a PDF document", 0, "%PDF-"),
            new Signature("a PostScript document", 0, "%!PS"),
            new Signature("an XML document", 0, "<?xml"),
            new Signature("an OLE compound document", 0, "\320\317\021\340\241\261\032\341"),
            new Signature("an SQLite database", 0, "SQLite format 3\0"),
            new Signature("a gzip stream", 0, "\037\213\010"),
            new Signature("a bzip2 stream", 0, "BZh"),
            new Signature("an xz stream", 0, "\3757zXZ\0"),
            new Signature("a Zstandard stream", 0, "(\265/\375"),
            new Signature("a 7-Zip archive", 0, "7z\274\257'\034"),
            new Signature("a RAR archive", 0, "Rar!\032\007"),
            new Signature("an ar archive", 0, "!<arch>\n"),
            new Signature("a tar archive", 257, "ustar"),
            new Signature("an ISO 9660 disc image", 0x8001, "CD001"),
            new Signature("a TIFF image", 0, "II*\0"),
            new Signature("a TIFF image", 0, "MM\0*"),
            new Signature("an MNG animation", 0, "\212MNG"),
            new Signature("an MP4, QuickTime or HEIF file", 4, "ftyp"),
            new Signature("a Matroska or WebM file", 0, "\032E\337\243"),
            new Signature("an Ogg stream", 0, "OggS"),
            new Signature("FLAC audio", 0, "fLaC"),
            new Signature("MP3 audio", 0, "ID3"),
            new Signature("a MIDI file", 0, "MThd"),
            new Signature("a WOFF font", 0, "wOF"),
            new Signature("a packet capture", 0, "\324\303\262\241"),
            new Signature("a script", 0, "#!"));

    /** The version of the oldest class file. A Mach-O bundle has its count of architectures there, which is less. */
    private static final int FIRST_CLASS_VERSION = 45;

    private Signatures() {}

    /** Returns what the bytes in a range look like, to follow "This is": {@code a PDF document}. */
    public static Optional<String> name(Snapshot bytes, Range range) throws IOException {
        Input input = new Input(bytes, range);
        long start = input.start();
        if (input.matches(start, "\312\376\272\276") && input.has(start, 8)) {
            boolean isClass = input.number(start + 4, 4, BIG_ENDIAN) >= FIRST_CLASS_VERSION;
            return Optional.of(isClass ? "a Java class file" : "a Mach-O universal binary");
        }
        if (input.matches(start, "MZ")) {
            boolean isPe = input.has(start, 0x40)
                    && input.matches(start + input.number(start + 0x3c, 4, LITTLE_ENDIAN), "PE\0\0");
            return Optional.of(isPe ? "a Windows PE executable or library" : "a DOS or Windows PE executable");
        }
        for (Signature each : ALL) {
            if (input.matches(start + each.offset(), each.bytes())) {
                return Optional.of(each.name());
            }
        }
        return Optional.empty();
    }

    private record Signature(String name, int offset, String bytes) {}
}
