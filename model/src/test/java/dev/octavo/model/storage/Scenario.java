package dev.octavo.model.storage;

import dev.octavo.model.document.Range;
import dev.octavo.model.document.Snapshot;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Each way a save can go, as a file and an edit that lead to it. */
enum Scenario {
    RENAME(false, 1),
    IN_PLACE(true, 0),
    IN_PLACE_GROWING(true, 1),
    IN_PLACE_SHRINKING(true, -1);

    private final boolean linked;
    private final int growth;

    Scenario(boolean linked, int growth) {
        this.linked = linked;
        this.growth = growth;
    }

    static byte[] before(int size) {
        return StorageTestBase.noise(size, 1);
    }

    /** Makes the file alone in a new folder, but for its second name. */
    Path create(Path folder, int size) throws IOException {
        Path file = Files.write(Files.createDirectories(folder).resolve("file"), before(size));
        if (linked) {
            Files.createLink(folder.resolve("link"), file);
        }
        return file;
    }

    List<String> names() {
        return linked ? List.of("file", "link") : List.of("file");
    }

    /** Edits both ends. */
    Snapshot edit(Snapshot bytes) {
        Snapshot atEnd = StorageTestBase.overwrite(bytes, bytes.size() - 3, "AA BB");
        return atEnd.replace(Range.ofLength(1, 3), Snapshot.repeat(new byte[] {0x55}, 3 + 2L * growth));
    }

    byte[] after(int size) throws IOException {
        return edit(Snapshot.of(before(size))).toByteArray();
    }
}
