package dev.octavo.ui.files;

import static org.assertj.core.api.Assertions.assertThat;

import dev.octavo.model.storage.Folders;
import dev.octavo.ui.window.Launch;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class RecoveryWindowTest extends FilesTestBase {
    private static final Launch NO_FILES = new Launch(List.of(), null, null, false);

    @Test
    void editsAreJournalledInTheBackgroundUntilSaved() {
        open(file("a", bytes("01")));

        type("ff");
        await(() -> journals().size() == 1);
        save();
        await(() -> journals().isEmpty());

        restart(NO_FILES);
        assertThat(shownText()).doesNotContain("Restore");
    }

    @Test
    void editsAreRestoredIntoTheFilesTabAsOneUndoStep() {
        Path file = file("a", bytes("01 02"));
        open(file);
        insert(1, "aa");

        restart(new Launch(List.of(file), null, null, false));
        assertThat(shownText()).contains("Restore unsaved edits to a?").doesNotContain("has changed");
        push(KeyCode.ENTER);

        assertThat(hex()).isEqualTo("01 AA 02");
        assertThat(tabs()).containsExactly("a \u2022");
        assertThat(file).hasBinaryContent(bytes("01 02"));
        assertThat(journals()).hasSize(1);
        push(KeyCode.SHORTCUT, KeyCode.Z);
        assertThat(tabs()).containsExactly("a");
    }

    @Test
    void theOfferTellsOfAChangedFileAndComesAgainUntilDiscarded() {
        open(file("a", bytes("01 02")));
        type("ff");
        restart(NO_FILES);
        push(KeyCode.ESCAPE);
        file("a", bytes("07 08 09"));

        restart(NO_FILES);
        assertThat(shownText()).contains("a has changed or gone since then");
        choose("Discard");

        assertThat(journals()).isEmpty();
    }

    @Test
    void aDocumentThatWasNeverSavedIsRestoredAndOneGivenUpIsNot() {
        push(KeyCode.SHORTCUT, KeyCode.N);
        type("4142");
        push(KeyCode.SHORTCUT, KeyCode.N);
        type("43");
        await(() -> journals().size() == 2);
        push(KeyCode.SHORTCUT, KeyCode.W);
        choose("Don't Save");

        restart(NO_FILES);
        push(KeyCode.ENTER);

        assertThat(hex()).isEqualTo("41 42");
        assertThat(shownText()).doesNotContain("Restore unsaved");
    }

    @Test
    void aFileThatOpensBehindTheOfferTakesTheKeysOnlyAfterIt() {
        push(KeyCode.SHORTCUT, KeyCode.N);
        type("41");
        restart(NO_FILES);
        openHex("01");

        push(KeyCode.ESCAPE);
        type("ff");

        assertThat(hex()).isEqualTo("FF");
    }

    private static List<String> journals() {
        String[] names = Folders.current().state().resolve("recovery").toFile().list();
        return names == null ? List.of() : List.of(names);
    }
}
