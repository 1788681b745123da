package dev.octavo.ui.files;

import static org.assertj.core.api.Assertions.assertThat;

import dev.octavo.model.document.Range;
import dev.octavo.model.storage.Storage;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "Files are not sparse there")
class LargeFileWindowTest extends FilesTestBase {
    private static final long[] BORDERS = {1L << 31, 1L << 32};

    @Test
    void bytesAcrossTwoAndFourGibibytesAreCopiedAndSaved() throws IOException {
        Path file = fiveGibibytes();
        open(file);
        for (long border : BORDERS) {
            select(border - 2, border + 2);
            push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.H);
            assertThat(clipboard()).isEqualTo("deadbeef");
            select(border - 1, border - 1);
            type("1122");
        }

        save();

        for (long border : BORDERS) {
            assertThat(Storage.open(file).read(new Range(border - 2, border + 2)))
                    .isEqualTo(bytes("DE 11 22 EF"));
        }
    }

    @Test
    void bytesCopiedBeforeASaveInPlacePasteAsTheyWere() throws IOException {
        Path file = fiveGibibytes();
        Range marker = Range.ofLength(BORDERS[0] - 2, 4);
        open(file);
        select(marker.start(), marker.end());
        push(KeyCode.SHORTCUT, KeyCode.C);
        select(marker.start(), marker.start());
        type("11223344");
        save();
        push(KeyCode.SHORTCUT, KeyCode.W);

        push(KeyCode.SHORTCUT, KeyCode.N);
        push(KeyCode.SHORTCUT, KeyCode.V);

        assertThat(hex()).isEqualTo("DE AD BE EF");
        assertThat(Storage.open(file).read(marker)).isEqualTo(bytes("11 22 33 44"));
    }

    private Path fiveGibibytes() throws IOException {
        Path file = folder.resolve("large");
        try (RandomAccessFile open = new RandomAccessFile(file.toFile(), "rw")) {
            open.setLength(5L << 30);
            for (long border : BORDERS) {
                open.seek(border - 2);
                open.write(bytes("DE AD BE EF"));
            }
        }
        return file;
    }
}
