package dev.octavo.model.format.png;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.octavo.model.document.Edit;
import dev.octavo.model.document.EditBuilder;
import dev.octavo.model.document.Progress;
import dev.octavo.model.document.Range;
import dev.octavo.model.document.Snapshot;
import dev.octavo.model.format.tree.Role;
import dev.octavo.model.format.tree.Structure;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.zip.CRC32;

/** The changes to a PNG file that concern no one part. */
public final class PngEdits {
    /** The keywords that the standard suggests. */
    public static final List<String> KEYWORDS = List.of(
            "Title",
            "Author",
            "Description",
            "Copyright",
            "Creation Time",
            "Software",
            "Disclaimer",
            "Warning",
            "Source",
            "Comment");

    private PngEdits() {}

    public static boolean appliesTo(Structure structure) {
        return structure.format() instanceof Png;
    }

    /** Returns a whole text chunk: tEXt if the text is all Latin-1, and else iTXt. */
    public static Snapshot textChunk(String keyword, String text) {
        boolean latin1 = ISO_8859_1.newEncoder().canEncode(text);
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        body.writeBytes((latin1 ? "tEXt" : "iTXt").getBytes(US_ASCII));
        body.writeBytes(TextChunks.encodeKeyword(keyword));
        if (!latin1) {
            // Not compressed, by method 0, with no language and no translated keyword.
            body.writeBytes(new byte[4]);
        }
        body.writeBytes(TextChunks.encode(text, latin1 ? ISO_8859_1 : UTF_8));
        CRC32 crc = new CRC32();
        crc.update(body.toByteArray());
        return Chunk.u32(body.size() - 4L)
                .concat(Snapshot.of(body.toByteArray()))
                .concat(Chunk.u32(crc.getValue()));
    }

    /** Returns the edit that puts a text chunk before the pixels, where every reader sees it. */
    public static Edit addText(Structure png, Snapshot textChunk, Progress progress) throws IOException {
        long place = Signature.of(png.input()).range().end();
        for (ChunkWalk walk = new ChunkWalk(png.input(), progress); walk.hasNext(); ) {
            Chunk chunk = walk.next();
            // iDOT holds distances to the IDAT chunks, so nothing may come between.
            if (!chunk.hasCrc() || Set.of("IDAT", "fcTL", "iDOT", "IEND").contains(chunk.type())) {
                break;
            }
            place = chunk.range().end();
        }
        return Edit.replace("Add Text", Range.at(place), textChunk);
    }

    /** Returns the edit that deletes text, time, Exif and signature chunks, and nothing that affects the look. */
    public static Edit stripMetadata(Structure png, Progress progress) throws IOException {
        try (EditBuilder deletions =
                new EditBuilder(png.input().snapshot(), png.input().range())) {
            for (ChunkWalk walk = new ChunkWalk(png.input(), progress); walk.hasNext(); ) {
                Chunk chunk = walk.next();
                if (chunk.framing() == Chunk.Framing.WHOLE
                        && ChunkTypes.of(chunk.type()).role() == Role.TEXT) {
                    deletions.add(Edit.replace("", chunk.range(), Snapshot.EMPTY));
                }
            }
            return deletions.finish("Strip Metadata");
        }
    }
}
