package dev.octavo.ui.settings;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PreferencesFileTest {
    private static final String VERSION_1 = """
            {"version": 1, "settings": {"theme": "light", "font.family": "Courier", "font.size": 20, "bytesPerRow": 32,
             "upperCaseHex": false, "decimalOffsets": true, "pane.ascii": false, "names": ["a", "b"], "unknown": 7}}
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"", "\uFEFF"})
    void versionOneOpensWhole(String byteOrderMark) throws IOException {
        PreferencesFile file = stored(byteOrderMark + VERSION_1);
        Settings settings = Settings.in(file.preferences());
        assertThat(settings.theme().get()).isEqualTo(Settings.Theme.LIGHT);
        assertThat(settings.ofPanes())
                .<Object>extracting(value -> value.getValue())
                .containsExactly("Courier", 20, 32, false, true, true, false, true);
        assertThat(file.preferences().texts("names").get()).containsExactly("a", "b");
        assertThat(file.problem()).isEmpty();
    }

    @Test
    void aChangeIsWrittenBesideNamesThatNobodyDeclared() throws IOException {
        changeFontSize(stored(VERSION_1));
        Preferences again = new PreferencesFile(folder).preferences();
        assertThat(Settings.in(again).fontSize().get()).isEqualTo(15);
        assertThat(again.number("unknown", 0, 0, 9).get()).isEqualTo(7);
    }

    @Test
    void aWrongValueGivesItsOwnDefault() throws IOException {
        Settings settings =
                Settings.in(stored("{\"version\":1,\"settings\":{\"font.size\":999,\"theme\":[],\"bytesPerRow\":8}}")
                        .preferences());
        assertThat(settings.fontSize().get()).isEqualTo(Settings.DEFAULT_FONT_SIZE);
        assertThat(settings.theme().get()).isEqualTo(Settings.Theme.SYSTEM);
        assertThat(settings.bytesPerRow().get()).isEqualTo(8);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "{\"version\": 1, \"sett", "[]", "{\"settings\": {}}", "\0\0\0"})
    void aDamagedFileIsSetAside(String text) throws IOException {
        Files.writeString(folder.resolve("settings.damaged.json"), "earlier");
        PreferencesFile file = stored(text);
        changeFontSize(file);
        assertThat(file.problem().orElseThrow()).contains("settings.damaged-2.json");
        assertThat(Files.readString(folder.resolve("settings.damaged-2.json"))).isEqualTo(text);
        assertThat(folder.resolve("settings.damaged.json")).hasContent("earlier");
    }

    @Test
    void aNewerFileIsLeftAsItIs() throws IOException {
        PreferencesFile file = stored("{\"version\": 2}");
        changeFontSize(file);
        assertThat(file.problem().orElseThrow()).contains("newer");
        assertThat(folder.resolve("settings.json")).hasContent("{\"version\": 2}");
    }

    private PreferencesFile stored(String text) throws IOException {
        Files.writeString(folder.resolve("settings.json"), text);
        return new PreferencesFile(folder);
    }

    private static void changeFontSize(PreferencesFile file) {
        file.keepWritten(Runnable::run, problem -> {
            throw new AssertionError(problem);
        });
        Settings.in(file.preferences()).fontSize().set(15);
    }
}
