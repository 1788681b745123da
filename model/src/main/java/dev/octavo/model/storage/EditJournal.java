package dev.octavo.model.storage;

import dev.octavo.model.document.ByteSource;
import dev.octavo.model.document.Piece;
import dev.octavo.model.document.Progress;
import dev.octavo.model.document.Range;
import dev.octavo.model.document.RepeatSource;
import dev.octavo.model.document.Snapshot;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Logs the states of a document between two saves. Each state is a splice of the one before, made of places in
 * numbered stores: the saved file is store 0, and each record of data, a pattern or another file is the next. Bytes
 * that a store already has are not written again, so the log grows with the edits and not with the file.
 */
final class EditJournal {
    /** From this length on, a piece of another file is pointed to and not copied. */
    private static final long WORTH_A_REFERENCE = 1 << 20;

    private final Disk disk;
    private final Claim claim;
    private final SparseOutput out;
    private final Places places = new Places();
    private final IdentityHashMap<ByteSource, Integer> wholeStores = new IdentityHashMap<>();
    private final List<Reference> references = new ArrayList<>();
    private int stores = 1;
    private Snapshot state = Snapshot.EMPTY;
    private boolean begun;

    /**
     * What the edits apply to.
     *
     * @param file null for a document that was never saved
     * @param saved what the journal may count on the file to hold
     */
    record Base(String name, @Nullable Reference file, Snapshot saved) {}

    EditJournal(Disk disk, Path folder) throws IOException {
        this.disk = disk;
        claim = Claim.create(disk, folder, "", Format.EDITS.extension());
        out = new SparseOutput(disk, claim.channel());
    }

    /** Writes the header, and must come first. */
    void begin(Base base) throws IOException {
        out.write(Format.EDITS.firstLine());
        Entry.of(Entry.HEADER, fields -> {
                    fields.writeUTF(base.name());
                    fields.writeBoolean(base.file() != null);
                    if (base.file() != null) {
                        base.file().writeTo(fields);
                    }
                })
                .writeTo(out, Progress.NONE);
        long offset = 0;
        for (Piece piece : base.saved().pieces()) {
            long shift = offset - piece.offset();
            if (!(piece.source() instanceof RepeatSource)) {
                places.locate(piece, part -> new Places.Place(0, part.offset() + shift, part.length()));
            }
            offset += piece.length();
        }
    }

    /** Logs a state and forces it to disk. After a failure the journal takes no more. */
    void record(Snapshot bytes, Progress progress) throws IOException {
        List<Piece> old = state.pieces();
        List<Piece> now = bytes.pieces();
        int head = 0;
        long start = 0;
        while (head < Math.min(old.size(), now.size()) && old.get(head).equals(now.get(head))) {
            start += old.get(head++).length();
        }
        int tail = 0;
        long end = state.size();
        while (head + tail < Math.min(old.size(), now.size())
                && old.get(old.size() - 1 - tail).equals(now.get(now.size() - 1 - tail))) {
            end -= old.get(old.size() - 1 - tail++).length();
        }
        if (!begun || head + tail < Math.max(old.size(), now.size())) {
            splice(new Range(start, end), now.subList(head, now.size() - tail), progress);
        }
        state = bytes;
        begun = true;
    }

    /** Returns whether the other files that the journal points into are still as they were. */
    boolean referencesHold() {
        return references.stream().allMatch(Reference::holds);
    }

    void delete() throws IOException {
        try (claim) {
            disk.delete(claim.path());
        }
    }

    /** Leaves the journal for the next Octavo to find, as the end of the process would. */
    void abandon() throws IOException {
        claim.close();
    }

    private void splice(Range range, List<Piece> pieces, Progress progress) throws IOException {
        for (Piece piece : pieces) {
            defineWholeStore(piece);
        }
        Data data = new Data(stores++);
        Entry splice = Entry.of(Entry.SPLICE, fields -> {
            fields.writeLong(range.start());
            fields.writeLong(range.end());
            for (Piece piece : pieces) {
                for (Places.Place place : places.locate(piece, data::place)) {
                    fields.writeInt(place.store());
                    fields.writeLong(place.offset());
                    fields.writeLong(place.length());
                }
            }
        });
        Snapshot fresh = Snapshot.ofPieces(data.pieces);
        Space.require(disk, Objects.requireNonNull(claim.path().getParent()), fresh, progress);
        new Entry(Entry.DATA, fresh).writeTo(out, progress);
        splice.writeTo(out, progress);
        out.finish();
    }

    private void defineWholeStore(Piece piece) throws IOException {
        if (piece.length() < Places.SHORTEST || wholeStores.containsKey(piece.source())) {
            return;
        }
        if (piece.source() instanceof RepeatSource repeat) {
            new Entry(Entry.PATTERN, Snapshot.of(repeat.pattern())).writeTo(out, Progress.NONE);
            wholeStores.put(repeat, stores++);
        } else if (piece.source() instanceof FileSource source
                && piece.length() >= WORTH_A_REFERENCE
                && !places.knows(piece)) {
            Optional<Stamp> stamp = Stamp.find(source.file()).filter(source::mirrors);
            if (stamp.isPresent()) {
                Reference reference = Reference.to(source.file(), stamp.get());
                Entry.of(Entry.FILE, reference::writeTo).writeTo(out, Progress.NONE);
                references.add(reference);
                wholeStores.put(source, stores++);
            }
        }
    }

    /** The bytes of one state that no store has yet. */
    private final class Data {
        private final int store;
        private final List<Piece> pieces = new ArrayList<>();
        private long size;

        Data(int store) {
            this.store = store;
        }

        Places.Place place(Piece piece) {
            Integer whole = wholeStores.get(piece.source());
            if (whole != null) {
                return new Places.Place(whole, piece.offset(), piece.length());
            }
            pieces.add(piece);
            size += piece.length();
            return new Places.Place(store, size - piece.length(), piece.length());
        }
    }
}
