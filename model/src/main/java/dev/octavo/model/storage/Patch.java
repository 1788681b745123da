package dev.octavo.model.storage;

import dev.octavo.model.document.Piece;
import dev.octavo.model.document.Progress;
import dev.octavo.model.document.Range;
import dev.octavo.model.document.Snapshot;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** What a write in place changes: enough to make it, to take it back, and to tell how far it got. */
record Patch(long oldSize, long newSize, List<Hunk> hunks) {
    /** Changes nearer to each other than a page are one write to the disk anyway. */
    private static final int GAP = 4096;

    /** A stretch of the file as it was and as it will be. The two differ in length only at the end of the file. */
    record Hunk(long offset, Snapshot before, Snapshot after) {}

    /** How a file relates to a patch. */
    enum Stage {
        OLD,
        MIXED,
        NEW,
        /** It holds bytes that are neither the old nor the new. */
        FOREIGN
    }

    static Patch of(Snapshot before, Snapshot after, List<Range> ranges) {
        List<Hunk> hunks = ranges.stream()
                .map(range -> new Hunk(
                        range.start(),
                        before.slice(range.clampTo(before.range())),
                        after.slice(range.clampTo(after.range()))))
                .toList();
        return new Patch(before.size(), after.size(), hunks);
    }

    /** Returns, without reading a byte, ascending ranges outside which two snapshots are surely the same. */
    static List<Range> differences(Snapshot before, Snapshot after) {
        List<Range> ranges = new ArrayList<>();
        long common = Math.min(before.size(), after.size());
        long offset = 0;
        for (Piece piece : after.slice(0, common).pieces()) {
            long within = piece.offset();
            for (Piece old : before.slice(offset, offset + piece.length()).pieces()) {
                if (!old.source().equals(piece.source()) || old.offset() != within) {
                    add(ranges, Range.ofLength(offset, old.length()));
                }
                within += old.length();
                offset += old.length();
            }
        }
        if (before.size() != after.size()) {
            add(ranges, Range.between(before.size(), after.size()));
        }
        return ranges;
    }

    /** Returns how many bytes the patch puts into the file. */
    long written() {
        return hunks.stream().mapToLong(hunk -> hunk.after.size()).sum();
    }

    Patch reversed() {
        return new Patch(
                newSize,
                oldSize,
                hunks.stream()
                        .map(hunk -> new Hunk(hunk.offset, hunk.after, hunk.before))
                        .toList());
    }

    /** Writes only blocks that differ, so holes stay holes and taking a patch back needs no new space. */
    void apply(Disk disk, FileChannel file, Progress progress) throws IOException {
        long total = written();
        byte[] wanted = new byte[SparseOutput.BLOCK];
        byte[] found = new byte[SparseOutput.BLOCK];
        long done = 0;
        for (Hunk hunk : hunks) {
            for (long at = 0; at < hunk.after.size(); at += wanted.length) {
                progress.report(done + at, total);
                int length = read(hunk.after, at, wanted);
                readFile(file, hunk.offset + at, found, length);
                if (!Arrays.equals(wanted, 0, length, found, 0, length)) {
                    disk.write(file, ByteBuffer.wrap(wanted, 0, length), hunk.offset + at);
                }
            }
            done += hunk.after.size();
        }
        if (newSize != oldSize) {
            disk.resize(file, newSize);
        }
        disk.force(file);
    }

    Stage stageOf(Snapshot file) throws IOException {
        if (file.size() < Math.min(oldSize, newSize) || file.size() > Math.max(oldSize, newSize)) {
            return Stage.FOREIGN;
        }
        boolean allOld = file.size() == oldSize;
        boolean allNew = file.size() == newSize;
        byte[] found = new byte[SparseOutput.BLOCK];
        byte[] before = new byte[found.length];
        byte[] after = new byte[found.length];
        for (Hunk hunk : hunks) {
            Range whole = Range.ofLength(hunk.offset, Math.max(hunk.before.size(), hunk.after.size()));
            Snapshot present = file.slice(whole.clampTo(file.range()));
            for (long at = 0; at < present.size(); at += found.length) {
                int length = read(present, at, found);
                // Past the end of one side, that side counts as zeros: a power cut can leave those in a grown file.
                Arrays.fill(before, read(hunk.before, at, before), before.length, (byte) 0);
                Arrays.fill(after, read(hunk.after, at, after), after.length, (byte) 0);
                for (int i = 0; i < length; i++) {
                    if (found[i] != before[i] && found[i] != after[i]) {
                        return Stage.FOREIGN;
                    }
                    allOld &= found[i] == before[i];
                    allNew &= found[i] == after[i];
                }
            }
        }
        if (allNew) {
            return Stage.NEW;
        }
        return allOld ? Stage.OLD : Stage.MIXED;
    }

    private static void add(List<Range> ranges, Range range) {
        int last = ranges.size() - 1;
        if (last >= 0 && range.start() - ranges.get(last).end() < GAP) {
            ranges.set(last, new Range(ranges.get(last).start(), range.end()));
        } else {
            ranges.add(range);
        }
    }

    /** Reads as many bytes as there are and as fit, and returns how many that was. */
    private static int read(Snapshot bytes, long offset, byte[] into) throws IOException {
        Range range = Range.ofLength(offset, into.length).clampTo(bytes.range());
        bytes.read(range.start(), into, 0, (int) range.length());
        return (int) range.length();
    }

    /** Gives zeros past the end of the file, which is what lengthening it puts there. */
    private static void readFile(FileChannel file, long offset, byte[] into, int length) throws IOException {
        ByteBuffer bytes = ByteBuffer.wrap(into, 0, length);
        int count = 0;
        while (bytes.hasRemaining() && count >= 0) {
            count = file.read(bytes, offset + bytes.position());
        }
        Arrays.fill(into, bytes.position(), length, (byte) 0);
    }
}
