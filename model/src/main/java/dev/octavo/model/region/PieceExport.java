package dev.octavo.model.region;

import static java.nio.file.StandardOpenOption.CREATE_NEW;

import dev.octavo.model.document.Progress;
import dev.octavo.model.document.Quantities;
import dev.octavo.model.document.Range;
import dev.octavo.model.document.Snapshot;
import dev.octavo.model.input.InputException;
import dev.octavo.model.storage.Storage;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A plan to write each piece to a file of its own, from {@code piece-0001.bin} on. Numbers have as many digits as the
 * last needs, so that the names sort. Only the files that the plan found are ever replaced.
 */
public final class PieceExport {
    private static final int FEWEST_DIGITS = 4;
    private static final Pattern NAME = Pattern.compile("piece-(\\d{4,18})\\.bin");

    private final Pieces pieces;
    private final Path folder;
    private final SortedSet<Long> taken = new TreeSet<>();
    private long stale;
    private @Nullable Path firstStale;

    /**
     * Looks at the folder, which need not exist yet, and writes nothing. The pieces must be complete.
     *
     * @throws InputException if pieces of an earlier export would stay, to be taken for part of this one
     */
    public PieceExport(Pieces pieces, Path folder) throws IOException {
        this.pieces = pieces;
        this.folder = folder;
        if (Files.exists(folder)) {
            try (DirectoryStream<Path> files = Files.newDirectoryStream(folder)) {
                files.forEach(this::note);
            }
        }
        if (firstStale != null) {
            throw new InputException(folder + " holds " + Quantities.count(stale, "piece file", "piece files")
                    + " that this export would not replace (" + firstStale.getFileName() + (stale > 1 ? " and on" : "")
                    + "). Remove the old pieces or choose another folder, so that they are not joined with the new");
        }
    }

    public long count() {
        return pieces.size();
    }

    public Path folder() {
        return folder;
    }

    /** Returns how many files {@link #write} would replace. */
    public int clashes() {
        return taken.size();
    }

    /** Returns the first file that {@link #write} would replace, of which there must be one. */
    public Path firstClash() {
        return file(taken.first());
    }

    /** Writes the files. If it fails or is cancelled, it removes the new ones; each old one is whole, old or new. */
    public void write(Progress progress) throws IOException {
        Files.createDirectories(folder);
        long created = 0;
        try {
            for (long number = 1; number <= count(); number++) {
                if (!taken.contains(number)) {
                    try (OutputStream out = Files.newOutputStream(file(number), CREATE_NEW)) {
                        created = number;
                        piece(number).writeTo(out, progressAt(number, progress));
                    }
                }
            }
            // Last, so that a full disk is met before anything is lost.
            for (long number : taken) {
                Storage.save(piece(number), file(number), progressAt(number, progress));
            }
        } catch (IOException | RuntimeException failure) {
            removeUpTo(created, failure);
            throw failure;
        }
    }

    private Snapshot piece(long number) throws IOException {
        return pieces.bytes().slice(pieces.get(number - 1));
    }

    /** Reports at once, since an empty piece would never do so. */
    private Progress progressAt(long number, Progress progress) throws IOException {
        Range all = pieces.range();
        Progress step = progress.within(pieces.get(number - 1).start() - all.start(), all.length());
        step.report(0, 0);
        return step;
    }

    private void removeUpTo(long last, Exception cause) {
        try {
            for (long number = 1; number <= last; number++) {
                if (!taken.contains(number)) {
                    Files.deleteIfExists(file(number));
                }
            }
        } catch (IOException failure) {
            cause.addSuppressed(failure);
        }
    }

    private void note(Path file) {
        Matcher name = NAME.matcher(file.getFileName().toString());
        long number = name.matches() ? Long.parseLong(name.group(1)) : 0;
        if (number >= 1 && number <= count() && file(number).equals(file)) {
            taken.add(number);
        } else if (number >= 1) {
            stale++;
            firstStale = firstStale == null || file.compareTo(firstStale) < 0 ? file : firstStale;
        }
    }

    private Path file(long number) {
        int width = Math.max(FEWEST_DIGITS, Long.toString(count()).length());
        String digits = Long.toString(number);
        return folder.resolve("piece-" + "0".repeat(width - digits.length()) + digits + ".bin");
    }
}
