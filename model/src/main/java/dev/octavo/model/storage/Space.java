package dev.octavo.model.storage;

import dev.octavo.model.document.Piece;
import dev.octavo.model.document.Progress;
import dev.octavo.model.document.Quantities;
import dev.octavo.model.document.RepeatSource;
import dev.octavo.model.document.Snapshot;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** The check for free space that comes before a save. */
final class Space {
    private Space() {}

    /**
     * Refuses bytes that will not fit in a folder. They are read only if they may fit because their zeros take no
     * space.
     */
    static void require(Disk disk, Path folder, Snapshot bytes, Progress progress) throws IOException {
        long free = disk.freeSpace(folder);
        if (bytes.size() <= free) {
            return;
        }
        List<Piece> data = bytes.pieces().stream()
                .filter(piece -> !SparseOutput.isHole(piece))
                .toList();
        Snapshot unknown = Snapshot.ofPieces(data.stream()
                .filter(piece -> !(piece.source() instanceof RepeatSource))
                .toList());
        long most = data.stream().mapToLong(Piece::length).sum();
        long least = most - unknown.size();
        byte[] block = new byte[SparseOutput.BLOCK];
        for (long offset = 0; least <= free && most > free; offset += block.length) {
            progress.report(offset, unknown.size());
            int length = (int) Math.min(block.length, unknown.size() - offset);
            unknown.read(offset, block, 0, length);
            if (SparseOutput.isZero(block, 0, length)) {
                most -= length;
            } else {
                least += length;
            }
        }
        if (least > free) {
            throw new IOException("not enough space in " + folder + ": the save needs up to " + Quantities.size(most)
                    + ", and " + Quantities.size(free) + " is free");
        }
    }
}
