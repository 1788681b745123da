package dev.octavo.model.storage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * The edit journals that no running Octavo holds.
 *
 * @param journals held by this process until each is discarded or closed
 * @param problems a sentence for each journal of which nothing can be restored, and each unfinished save met on the way
 */
public record Recovery(List<LeftJournal> journals, List<String> problems) {
    /** Reads through every journal that was left, so call it off the UI thread. */
    public static Recovery find() throws IOException {
        return find(standardFolder());
    }

    static Path standardFolder() {
        return Folders.current().state().resolve("recovery");
    }

    static Recovery find(Path folder) throws IOException {
        List<LeftJournal> journals = new ArrayList<>();
        List<String> problems = new ArrayList<>();
        for (Path path : Claim.list(folder)) {
            try {
                Optional<Claim> claim = Format.EDITS.names(path) ? Claim.take(path) : Optional.empty();
                if (claim.isPresent()) {
                    read(claim.get(), problems).ifPresent(journals::add);
                }
            } catch (IOException failure) {
                problems.add("A journal of unsaved edits cannot be read (" + Failures.reason(failure)
                        + "). It is kept as " + path + ".");
            }
        }
        journals.sort(Comparator.comparing(LeftJournal::time));
        return new Recovery(List.copyOf(journals), List.copyOf(problems));
    }

    private static Optional<LeftJournal> read(Claim claim, List<String> problems) throws IOException {
        boolean offered = false;
        try {
            if (claim.channel().size() == 0) {
                Files.delete(claim.path());
                return Optional.empty();
            }
            LeftJournal journal =
                    new LeftJournal(claim, (file, settled) -> problems.add(file + ": " + settled.message() + "."));
            offered = true;
            return Optional.of(journal);
        } catch (Format.Unreadable unreadable) {
            if (!unreadable.newer) {
                claim.setAside();
            }
            problems.add("A journal of unsaved edits " + unreadable.getMessage()
                    + " and cannot be restored. It is kept as " + claim.path() + ".");
            return Optional.empty();
        } finally {
            if (!offered) {
                claim.close();
            }
        }
    }
}
