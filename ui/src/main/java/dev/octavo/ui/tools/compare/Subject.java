package dev.octavo.ui.tools.compare;

import dev.octavo.model.document.Snapshot;
import dev.octavo.ui.editor.Editor;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * A tab or file to compare.
 *
 * @param bytes gives them as they are now, with a tab's unsaved edits
 */
record Subject(String name, Optional<Path> path, Supplier<Snapshot> bytes) {
    static Subject of(Editor tab) {
        return new Subject(tab.name(), tab.path(), tab::snapshot);
    }

    static Subject of(Path file, Snapshot bytes) {
        return new Subject(String.valueOf(file.getFileName()), Optional.of(file), () -> bytes);
    }
}
