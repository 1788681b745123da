package dev.octavo.model.analysis.bookmark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.octavo.model.analysis.bookmark.Bookmark.Colour;
import dev.octavo.model.document.Range;
import dev.octavo.model.storage.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BookmarkStoreTest {
    private static final String VERSION_1 = """
            {"version": 1, "file": "/data/disk.img", "bookmarks": [
              {"start": 9007199254740993, "end": 9007199254740995, "name": "Magic", "colour": "blue", "note": "é\\n"}]}
            """;
    private static final List<Bookmark> SAMPLE =
            List.of(new Bookmark(Range.ofLength((1L << 53) + 1, 2), "Magic", Colour.BLUE, "é\n"));

    private BookmarkStore store;
    private Path file;
    private Path stored;

    @BeforeEach
    void makeStore(@TempDir Path root) throws IOException {
        store = new BookmarkStore(Folders.under(root));
        file = Files.createFile(root.resolve("disk.img"));
        stored = store.placeFor(file);
        Files.createDirectories(stored.getParent());
    }

    @Test
    void versionOneIsRead() throws IOException {
        Files.writeString(stored, VERSION_1);
        assertThat(store.load(file)).isEqualTo(SAMPLE);
    }

    @Test
    void whatIsSavedIsFoundUnderAnySpellingOfThePathAndNoOther() throws IOException {
        store.save(file, SAMPLE);
        assertThat(store.load(file.resolveSibling("./disk.img"))).isEqualTo(SAMPLE);
        assertThat(store.load(file.resolveSibling("other.img"))).isEmpty();

        store.save(file, List.of());
        assertThat(stored).doesNotExist();
    }

    @Test
    void aDamagedOrNewerFileIsNamedAndNeverOverwritten() throws IOException {
        List<String> unreadable = List.of(
                "",
                "[1",
                "{\"version\": 1}",
                VERSION_1.replace("blue", "plaid"),
                VERSION_1.replace("9007199254740995", "1"),
                VERSION_1.replace("9007199254740995", "1e99"),
                VERSION_1.replace("\"Magic\"", "null"),
                VERSION_1.replace("\"version\": 1", "\"version\": 2"));
        for (int i = 0; i < unreadable.size(); i++) {
            Files.writeString(stored, unreadable.get(i));
            assertThatThrownBy(() -> store.load(file))
                    .isInstanceOf(BookmarkStore.UnreadableException.class)
                    .hasMessageStartingWith(stored + " is ");

            store.save(file, SAMPLE);
            assertThat(Files.readString(Path.of(stored + ".kept-" + (i + 1)))).isEqualTo(unreadable.get(i));
            assertThat(store.load(file)).isEqualTo(SAMPLE);
        }
    }
}
