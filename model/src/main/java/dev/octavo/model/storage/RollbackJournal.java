package dev.octavo.model.storage;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.octavo.model.document.Piece;
import dev.octavo.model.document.Progress;
import dev.octavo.model.document.Range;
import dev.octavo.model.document.Snapshot;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UTFDataFormatException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.zip.CRC32;
import java.util.zip.CheckedOutputStream;

/**
 * A patch as it is stored while it is being written to its file. docs/saving.md gives the layout.
 *
 * @param key of the file's {@link Stamp}
 * @param modified the file's time before the write
 */
record RollbackJournal(Path file, String key, long modified, Patch patch) {
    /** The extension until the journal is whole. The file is not touched before then. */
    static final String PARTIAL = ".partial";

    private static final int HUNK_HEADER = 3 * Long.BYTES;

    /** Returns how the names of a file's journals begin, so that even one that cannot be read is known by its name. */
    static String prefix(Path realPath, Stamp stamp) {
        return pathPart(realPath) + stamp.inode() + "-";
    }

    static boolean isNamedForPath(Path journal, Path realPath) {
        return String.valueOf(journal.getFileName()).startsWith(pathPart(realPath));
    }

    /** Finds the journal of a file that is now reached by another name. */
    static boolean isNamedForInode(Path journal, Stamp stamp) {
        return stamp.inode() != 0 && String.valueOf(journal.getFileName()).contains("-" + stamp.inode() + "-");
    }

    /** Returns the hunks' bytes, which are nearly all of the journal. */
    Snapshot body() {
        List<Piece> pieces = new ArrayList<>();
        for (Patch.Hunk hunk : patch.hunks()) {
            pieces.addAll(hunk.before().pieces());
            pieces.addAll(hunk.after().pieces());
        }
        return Snapshot.ofPieces(pieces);
    }

    void writeTo(OutputStream sink, Progress progress) throws IOException {
        CRC32 sum = new CRC32();
        DataOutputStream out = new DataOutputStream(new CheckedOutputStream(sink, sum));
        out.write(Format.ROLLBACK.firstLine());
        out.writeUTF(file.toString());
        out.writeUTF(key);
        out.writeLong(modified);
        out.writeLong(patch.oldSize());
        out.writeLong(patch.newSize());
        out.writeInt(patch.hunks().size());
        for (Patch.Hunk hunk : patch.hunks()) {
            out.writeLong(hunk.offset());
            out.writeLong(hunk.before().size());
            out.writeLong(hunk.after().size());
        }
        body().writeTo(out, progress);
        out.writeInt((int) sum.getValue());
    }

    /** Throws {@link Format.Unreadable} unless the bytes are a whole journal of this version. */
    static void verify(Snapshot stored) throws IOException {
        Format.ROLLBACK.readFirstLine(stored.stream(Progress.NONE));
        long end = stored.size() - Integer.BYTES;
        CRC32 sum = new CRC32();
        stored.slice(0, end).forEachChunk(Progress.NONE, (chunk, length) -> sum.update(chunk, 0, length));
        if (ByteBuffer.wrap(stored.read(new Range(end, stored.size()))).getInt() != (int) sum.getValue()) {
            throw Format.Unreadable.damaged();
        }
    }

    /** Returns a journal whose hunks are slices of the stored bytes. */
    static RollbackJournal read(Snapshot stored) throws IOException {
        InputStream stream = stored.stream(Progress.NONE);
        Format.ROLLBACK.readFirstLine(stream);
        DataInputStream in = new DataInputStream(new BufferedInputStream(stream));
        try {
            Path file = Path.of(in.readUTF());
            String key = in.readUTF();
            long modified = in.readLong();
            return new RollbackJournal(
                    file, key, modified, new Patch(in.readLong(), in.readLong(), readHunks(in, stored)));
        } catch (EOFException
                | UTFDataFormatException
                | IllegalArgumentException
                | IndexOutOfBoundsException
                | ArithmeticException nonsense) {
            throw Format.Unreadable.damaged();
        }
    }

    /** Puts the old bytes back, and the old time too if the user may set it. */
    void rollBack(Disk disk, Path target, FileChannel channel) throws IOException {
        patch.reversed().apply(disk, channel, Progress.NONE);
        try {
            Files.setLastModifiedTime(target, FileTime.from(modified, TimeUnit.NANOSECONDS));
        } catch (FileSystemException notTheOwner) {
            // The bytes are what matters.
        }
    }

    private static List<Patch.Hunk> readHunks(DataInputStream in, Snapshot stored) throws IOException {
        ByteBuffer table = ByteBuffer.wrap(in.readNBytes(Math.multiplyExact(in.readInt(), HUNK_HEADER)));
        List<Patch.Hunk> hunks = new ArrayList<>();
        long end = stored.size() - Integer.BYTES;
        for (int at = table.limit() - HUNK_HEADER; at >= 0; at -= HUNK_HEADER) {
            long middle = end - table.getLong(at + 2 * Long.BYTES);
            long start = middle - table.getLong(at + Long.BYTES);
            hunks.add(new Patch.Hunk(table.getLong(at), stored.slice(start, middle), stored.slice(middle, end)));
            end = start;
        }
        Collections.reverse(hunks);
        return hunks;
    }

    private static String pathPart(Path realPath) {
        return UUID.nameUUIDFromBytes(realPath.toString().getBytes(UTF_8))
                        .toString()
                        .replace("-", "") + "-";
    }
}
