package dev.octavo.model.storage;

import dev.octavo.model.document.Piece;
import dev.octavo.model.document.Progress;
import dev.octavo.model.document.Range;
import dev.octavo.model.document.Snapshot;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.UTFDataFormatException;
import java.nio.file.InvalidPathException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * An edit journal as read back, up to its last whole state.
 *
 * @param file null for a document that was never saved
 * @param entries after the header, ending with a splice
 * @param torn whether more was being written, or the rest is damaged
 */
record Log(String name, @Nullable Reference file, List<Entry> entries, boolean torn) {
    private static final int PLACE_SIZE = Integer.BYTES + 2 * Long.BYTES;

    /** Throws {@link Format.Unreadable} if not one state is whole. */
    static Log read(Snapshot stored, Progress progress) throws IOException {
        Format.EDITS.readFirstLine(stored.stream(Progress.NONE));
        List<Entry> entries = new ArrayList<>();
        long offset = Format.EDITS.firstLine().length;
        long wholeBytes = 0;
        int wholeEntries = 0;
        while (true) {
            Entry entry = Entry.read(stored.slice(offset, stored.size()), progress.within(offset, stored.size()))
                    .orElse(null);
            if (entry == null) {
                break;
            }
            entries.add(entry);
            offset += entry.storedSize();
            if (entry.kind() == Entry.SPLICE) {
                wholeBytes = offset;
                wholeEntries = entries.size();
            }
        }
        if (wholeEntries == 0 || entries.get(0).kind() != Entry.HEADER) {
            throw Format.Unreadable.damaged();
        }
        try (DataInputStream header = entries.get(0).fields()) {
            return new Log(
                    header.readUTF(),
                    header.readBoolean() ? Reference.read(header) : null,
                    entries.subList(1, wholeEntries),
                    wholeBytes < stored.size());
        } catch (EOFException | UTFDataFormatException | InvalidPathException nonsense) {
            throw Format.Unreadable.damaged();
        }
    }

    /** Returns the files that the journal points into, the edited one first. */
    List<Reference> references() throws IOException {
        List<Reference> references = new ArrayList<>();
        if (file != null) {
            references.add(file);
        }
        for (Entry entry : entries) {
            if (entry.kind() == Entry.FILE) {
                references.add(Reference.read(entry.fields()));
            }
        }
        return references;
    }

    /** Returns the last state, given the bytes of each file referred to, in at least the size that it had. */
    Snapshot replay(Function<Reference, Snapshot> files) throws IOException {
        List<Snapshot> stores = new ArrayList<>(List.of(file == null ? Snapshot.EMPTY : files.apply(file)));
        Snapshot state = Snapshot.EMPTY;
        try {
            for (Entry entry : entries) {
                switch (entry.kind()) {
                    case Entry.DATA -> stores.add(entry.body());
                    case Entry.PATTERN ->
                        stores.add(Snapshot.repeat(entry.body().toByteArray(), Long.MAX_VALUE));
                    case Entry.FILE -> stores.add(files.apply(Reference.read(entry.fields())));
                    case Entry.SPLICE -> state = splice(state, entry, stores);
                    default -> throw Format.Unreadable.damaged();
                }
            }
        } catch (EOFException | IllegalArgumentException | IndexOutOfBoundsException | ArithmeticException nonsense) {
            throw Format.Unreadable.damaged();
        }
        return state;
    }

    private static Snapshot splice(Snapshot state, Entry entry, List<Snapshot> stores) throws IOException {
        DataInputStream in = entry.fields();
        Range range = new Range(in.readLong(), in.readLong());
        List<Piece> pieces = new ArrayList<>();
        for (long read = 2 * Long.BYTES; read < entry.body().size(); read += PLACE_SIZE) {
            pieces.addAll(stores.get(in.readInt())
                    .slice(Range.ofLength(in.readLong(), in.readLong()))
                    .pieces());
        }
        return state.replace(range, Snapshot.ofPieces(pieces));
    }
}
