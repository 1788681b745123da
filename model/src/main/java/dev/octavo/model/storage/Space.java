package dev.octavo.model.storage;

import dev.octavo.model.document.Piece;
import dev.octavo.model.document.Progress;
import dev.octavo.model.document.Quantities;
import dev.octavo.model.document.RepeatSource;
import dev.octavo.model.document.Snapshot;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Iterator;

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
        long least = 0;
        long most = 0;
        for (Piece piece : bytes.pieces()) {
            progress.report(0, bytes.size());
            if (!SparseOutput.isHole(piece)) {
                most += piece.length();
                least += piece.source() instanceof RepeatSource ? piece.length() : 0;
            }
        }
        long unknown = most - least;
        byte[] block = new byte[SparseOutput.BLOCK];
        for (Iterator<Piece> pieces = bytes.pieces().iterator(); least <= free && most > free; ) {
            Piece piece = pieces.next();
            long toRead = SparseOutput.isHole(piece) || piece.source() instanceof RepeatSource ? 0 : piece.length();
            for (long done = 0; done < toRead && least <= free && most > free; done += block.length) {
                progress.report(unknown - (most - least), unknown);
                int length = (int) Math.min(block.length, toRead - done);
                piece.source().read(piece.offset() + done, block, 0, length);
                if (SparseOutput.isZero(block, 0, length)) {
                    most -= length;
                } else {
                    least += length;
                }
            }
        }
        if (least > free) {
            throw new IOException("not enough space in " + folder + ": the save needs up to " + Quantities.size(most)
                    + ", and " + Quantities.size(free) + " is free");
        }
    }
}
