package dev.octavo.model.region;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.octavo.model.bytes.Bytestring;
import dev.octavo.model.bytes.Grammar;
import dev.octavo.model.document.Progress;
import dev.octavo.model.input.InputException;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PieceExportTest {
    @TempDir
    Path folder;

    @Test
    void eachPieceGetsAFileInAFolderThatIsMadeForThem() throws IOException {
        new PieceExport(pieces(), folder.resolve("new")).write(Progress.NONE);
        assertThat(folder.resolve("new/piece-0001.bin")).hasContent("a");
        assertThat(folder.resolve("new/piece-0002.bin")).isEmptyFile();
        assertThat(folder.resolve("new/piece-0003.bin")).hasContent("bc");
    }

    @Test
    void thePlanNamesOnlyTheFilesThatItWouldReplace() throws IOException {
        for (String name : List.of("piece-0002.bin", "piece-1.bin", "piece-0000.bin")) {
            Files.writeString(folder.resolve(name), "old");
        }
        PieceExport export = new PieceExport(pieces(), folder);
        assertThat(export.clashes()).isEqualTo(1);
        assertThat(export.firstClash()).hasFileName("piece-0002.bin").hasContent("old");
        export.write(Progress.NONE);
        assertThat(export.firstClash()).isEmptyFile();
        assertThat(folder.resolve("piece-1.bin")).hasContent("old");
    }

    @Test
    void aFileThatAppearsAfterThePlanIsKeptAndTheExportIsTakenBack() throws IOException {
        Path planned = Files.writeString(folder.resolve("piece-0001.bin"), "old");
        PieceExport export = new PieceExport(pieces(), folder);
        Path late = Files.writeString(folder.resolve("piece-0003.bin"), "late");
        assertThatThrownBy(() -> export.write(Progress.NONE)).isInstanceOf(FileAlreadyExistsException.class);
        assertThat(planned).hasContent("old");
        assertThat(late).hasContent("late");
        assertThat(folder.resolve("piece-0002.bin")).doesNotExist();
    }

    @Test
    void aCancelledExportLeavesNoFile() throws IOException {
        PieceExport export = new PieceExport(pieces(), folder);
        Progress impatient = (done, total) -> {
            if (done > 2) {
                throw new CancellationException();
            }
        };
        assertThatThrownBy(() -> export.write(impatient)).isInstanceOf(CancellationException.class);
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void piecesOfAnEarlierExportThatWouldStayAreRefused() throws IOException {
        for (String name : List.of("piece-0001.bin", "piece-0004.bin", "piece-00002.bin")) {
            Files.writeString(folder.resolve(name), "old");
        }
        assertThatThrownBy(() -> new PieceExport(pieces(), folder))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("2 piece files")
                .hasMessageContaining("piece-00002.bin");
    }

    private static Pieces pieces() throws IOException {
        Sample sample = Sample.text("a,,bc");
        return new Split(Bytestring.from(","), Grammar.INFIX)
                .pieces(sample.bytes(), sample.range())
                .collect(Progress.NONE);
    }
}
