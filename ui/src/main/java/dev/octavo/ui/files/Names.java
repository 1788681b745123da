package dev.octavo.ui.files;

import dev.octavo.model.storage.ChangedException;
import dev.octavo.model.storage.Failures;
import dev.octavo.ui.kit.Problems;
import dev.octavo.ui.kit.Widgets;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;

/** Files as tabs, menus and notices name them. */
final class Names {
    private static final int LONGEST_FOLDER = 48;

    private Names() {}

    static String of(Path file) {
        return visible(String.valueOf(Objects.requireNonNullElse(file.getFileName(), file)));
    }

    /** Returns the like of {@code logo.png (~/Pictures)}. */
    static String withFolder(Path file) {
        Path home = Path.of(System.getProperty("user.home"));
        Path folder = Objects.requireNonNullElse(file.getParent(), file);
        String place = (folder.startsWith(home) ? Path.of("~").resolve(home.relativize(folder)) : folder).toString();
        if (place.length() > LONGEST_FOLDER) {
            place = "\u2026" + place.substring(place.length() - LONGEST_FOLDER);
        }
        return Widgets.shortened(of(file)) + " (" + visible(place) + ")";
    }

    static String list(List<Path> files) {
        return files.stream().map(Names::of).collect(Collectors.joining(", "));
    }

    /** Returns the like of {@code Cannot open logo.png (~/Pictures): permission denied.} */
    static String failure(String what, Path file, Throwable failure) {
        String subject = what + " " + withFolder(file.toAbsolutePath());
        if (!(failure instanceof IOException io)) {
            return subject + ". " + Problems.describe(failure);
        }
        boolean ofAnother =
                io instanceof ChangedException changed && !changed.getFile().endsWith(of(file));
        return subject + ": " + (ofAnother ? Failures.describe(io) : Failures.reason(io)).replaceFirst("^is ", "it is ")
                + ".";
    }

    private static String visible(String text) {
        return text.replaceAll("\\p{Cc}", "\uFFFD");
    }
}
