package dev.octavo.model.literal.read;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.octavo.model.document.Progress;
import dev.octavo.model.document.Snapshot;
import dev.octavo.model.literal.Samples;
import dev.octavo.model.literal.Tools;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RealDumpsTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "xxd",
                "xxd -a",
                "xxd -g1",
                "xxd -u -c 7",
                "xxd -g4",
                "xxd -e",
                "xxd -e -g8",
                "xxd -b",
                "hexdump -x",
                "xxd -i",
                "xxd -p",
                "hexdump -C",
                "hexdump",
                "od -t x1",
                "od -t x1z",
                "od -A x -t x1",
                "od -A d -t x1",
                "od -A n -v -t x1",
                "od -x",
                "base64"
            })
    void theOutputOfRealToolsIsRead(String command, @TempDir Path folder) throws Exception {
        byte[] bytes = Snapshot.of(Samples.awkward())
                .concat(Snapshot.of(Samples.allValues()))
                .concat(Snapshot.repeat(new byte[1], 99))
                .concat(Snapshot.of("cafe 12 34 |x|".getBytes(US_ASCII)))
                .toByteArray();
        Files.write(folder.resolve("in.bin"), bytes);
        String text = new String(new Tools(folder).run((command + " in.bin").split(" ")), UTF_8);
        assertThat(Readings.detect(text, Progress.NONE))
                .singleElement()
                .satisfies(reading -> assertThat(reading.bytes().toByteArray()).isEqualTo(bytes));
    }
}
