package dev.octavo.model.storage;

import dev.octavo.model.document.Piece;
import dev.octavo.model.document.Snapshot;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What can still be saved of bytes that are partly read from large files, when another program has written to those
 * files. The old bytes are gone; saving what is there now takes the user's consent.
 *
 * @param files those that were written to
 * @param bytes with every edit, and between the edits whatever the files hold now
 * @param lost how many bytes are left out because their files no longer reach that far
 */
public record Salvage(List<Path> files, Snapshot bytes, long lost) {
    /** Returns nothing if all the bytes are as they were read. */
    public static Optional<Salvage> of(Snapshot bytes) throws IOException {
        Map<FileSource, FileSource> renewed = new LinkedHashMap<>();
        for (FileSource source : FileSource.in(bytes)) {
            if (!source.isIntact()) {
                renewed.put(source, source.asItIsNow());
            }
        }
        if (renewed.isEmpty()) {
            return Optional.empty();
        }
        List<Piece> pieces = new ArrayList<>();
        for (Piece piece : bytes.pieces()) {
            if (piece.source() instanceof FileSource source && renewed.containsKey(source)) {
                pieces.addAll(source.carryOver(piece, renewed.get(source)).pieces());
            } else {
                pieces.add(piece);
            }
        }
        Snapshot left = Snapshot.ofPieces(pieces);
        List<Path> files =
                renewed.keySet().stream().map(FileSource::file).distinct().toList();
        return Optional.of(new Salvage(files, left, bytes.size() - left.size()));
    }
}
