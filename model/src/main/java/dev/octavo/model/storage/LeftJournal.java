package dev.octavo.model.storage;

import dev.octavo.model.document.ByteSource;
import dev.octavo.model.document.Edit;
import dev.octavo.model.document.Piece;
import dev.octavo.model.document.Progress;
import dev.octavo.model.document.Range;
import dev.octavo.model.document.Replacement;
import dev.octavo.model.document.Snapshot;
import dev.octavo.model.document.Spool;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Unsaved edits that a dead Octavo left. No other Octavo is offered them until this is closed. */
public final class LeftJournal implements Closeable {
    private final Claim claim;
    private final Log log;
    private final Instant time;
    private final List<Path> changedFiles;

    /**
     * The edits, put back.
     *
     * @param file null if the document was never saved, or its file cannot be opened any more
     * @param edit leads from the file's saved bytes, or from none, to the bytes as they were edited
     * @param lost how many bytes are left out because a file that held them is shorter or gone
     */
    public record Restored(@Nullable OpenFile file, Edit edit, long lost) {}

    LeftJournal(Claim claim, BiConsumer<Path, Settlement> settlements) throws IOException {
        this.claim = claim;
        log = Log.read(claim.bytes(), Progress.NONE);
        time = Files.getLastModifiedTime(claim.path()).toInstant();
        List<Reference> references = log.references();
        for (Reference reference : references) {
            // A save that was cut off has changed the file only until it is settled.
            Saver.standard()
                    .settler()
                    .settle(reference.file())
                    .forEach(each -> settlements.accept(reference.file(), each));
        }
        changedFiles = references.stream()
                .filter(each -> !each.holds())
                .map(Reference::file)
                .distinct()
                .toList();
    }

    /** Returns the document's name as its tab showed it. */
    public String name() {
        return log.name();
    }

    public Optional<Path> file() {
        return Optional.ofNullable(log.file()).map(Reference::file);
    }

    /** Returns when the last edit was logged. */
    public Instant time() {
        return time;
    }

    /** Returns the files that the edits build on and that have changed or gone since. */
    public List<Path> changedFiles() {
        return changedFiles;
    }

    /** Returns whether the journal's end is torn, so that the last edits may be missing. */
    public boolean isTorn() {
        return log.torn();
    }

    /** Changes no file, but for settling an unfinished save. What it returns no longer needs the journal. */
    public Restored restore(Progress progress, Consumer<Settlement> settlements) throws IOException {
        Log copy;
        try (Spool spool = new Spool()) {
            claim.bytes().writeTo(spool, progress);
            copy = Log.read(spool.finish(), progress);
        }
        Map<Path, Optional<OpenFile>> files = new HashMap<>();
        Snapshot bytes = copy.replay(reference -> {
            Snapshot there = files.computeIfAbsent(reference.file(), path -> open(path, settlements))
                    .map(OpenFile::saved)
                    .orElse(Snapshot.EMPTY);
            return there.concat(Snapshot.of(new Missing(Math.max(0, reference.size() - there.size()))));
        });
        List<Piece> pieces = bytes.pieces().stream()
                .filter(piece -> !(piece.source() instanceof Missing))
                .toList();
        OpenFile file = file().flatMap(path -> files.getOrDefault(path, Optional.empty()))
                .orElse(null);
        Edit edit = editFrom(file == null ? Snapshot.EMPTY : file.saved(), pieces);
        return new Restored(file, edit, bytes.size() - Snapshot.ofPieces(pieces).size());
    }

    /** Deletes the journal. */
    public void discard() throws IOException {
        try (claim) {
            Files.deleteIfExists(claim.path());
        }
    }

    /** Keeps the journal but offers it no more, and returns where it is. */
    public Path setAside() throws IOException {
        try (claim) {
            claim.setAside();
            return claim.path();
        }
    }

    /** Leaves the journal to be offered again. */
    @Override
    public void close() throws IOException {
        claim.close();
    }

    private static Optional<OpenFile> open(Path file, Consumer<Settlement> settlements) {
        try {
            return Optional.of(OpenFile.open(file, settlements));
        } catch (IOException gone) {
            return Optional.empty();
        }
    }

    /** Leaves alone the pieces of the freshly opened file that are still in order, so only real edits are marked. */
    private static Edit editFrom(Snapshot saved, List<Piece> pieces) {
        List<ByteSource> file = saved.pieces().stream().map(Piece::source).toList();
        List<Replacement> replacements = new ArrayList<>();
        long kept = 0;
        int pending = 0;
        for (int i = 0; i < pieces.size(); i++) {
            Piece piece = pieces.get(i);
            if (file.contains(piece.source()) && piece.offset() >= kept) {
                replacements.add(new Replacement(
                        new Range(kept, piece.offset()), Snapshot.ofPieces(pieces.subList(pending, i))));
                kept = piece.offset() + piece.length();
                pending = i + 1;
            }
        }
        replacements.add(new Replacement(
                new Range(kept, saved.size()), Snapshot.ofPieces(pieces.subList(pending, pieces.size()))));
        Edit edit = new Edit("Restore Unsaved Edits", replacements, Range.at(0));
        return edit.changesNothing()
                ? edit
                : edit.selecting(Range.at(edit.replacements().get(0).range().start()));
    }

    /** Holds the place of bytes that are gone while the splices are replayed. */
    private record Missing(long size) implements ByteSource {
        @Override
        public void read(long offset, byte[] into, int at, int length) throws IOException {
            throw new EOFException("these bytes are gone");
        }
    }
}
