package dev.octavo.model.storage;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.octavo.model.document.Edit;
import dev.octavo.model.document.Progress;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

@Timeout(120)
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "Hard links are not seen there")
class KillTest extends StorageTestBase {
    private Process child;

    @AfterEach
    void kill() throws InterruptedException {
        child.destroyForcibly().waitFor();
    }

    @Test
    void aKillBeforeAnyStepLeavesTheOldFileOrTheNewAndNoLitter() throws Exception {
        start("steps");
        kill();

        assertThat(names(journals))
                .anyMatch(name -> name.endsWith(".temporary"))
                .anyMatch(name -> name.endsWith(".partial"));
        for (Scenario scenario : Scenario.values()) {
            int rolledBack = 0;
            for (int step = 1; step <= Victim.MOST_STEPS; step++) {
                rolledBack += assertWholeOnceSettled(scenario, folder.resolve(scenario + "-" + step))
                        .size();
            }
            assertThat(rolledBack > 0).isEqualTo(scenario != Scenario.RENAME);
            assertThat(folder.resolve(scenario + "-1/file")).hasBinaryContent(Scenario.before(Victim.SIZE));
            assertThat(folder.resolve(scenario + "-" + Victim.MOST_STEPS + "/file"))
                    .hasBinaryContent(scenario.after(Victim.SIZE));
        }
        assertThat(names(journals)).isEmpty();
    }

    @Test
    void aKillAmidRealSavesLeavesTheOldFileOrTheNewAndNoLitter() throws Exception {
        start("loop");
        kill();

        for (Scenario scenario : Scenario.values()) {
            assertWholeOnceSettled(scenario, folder.resolve(scenario.toString()));
        }
        assertThat(names(journals)).isEmpty();
    }

    @Test
    void editsAreOfferedOnlyOnceTheirProcessIsDead() throws Exception {
        Path file = file("file", Scenario.before(Victim.SIZE));
        start("edit");
        assertThat(Recovery.find()).isEqualTo(new Recovery(List.of(), List.of()));

        kill();

        try (LeftJournal journal = Recovery.find().journals().get(0)) {
            Edit edit = journal.restore(Progress.NONE, settlement -> {}).edit();
            assertThat(edit.applyTo(Storage.open(file)).toByteArray()).isEqualTo(Scenario.RENAME.after(Victim.SIZE));
        }
    }

    private List<Settlement> assertWholeOnceSettled(Scenario scenario, Path place) throws IOException {
        List<Settlement> settlements = settle(place.resolve("file"));
        byte[] found = Files.readAllBytes(place.resolve("file"));
        assertThat(Arrays.equals(found, Scenario.before(Victim.SIZE))
                        || Arrays.equals(found, scenario.after(Victim.SIZE)))
                .as("%s is old or new", place)
                .isTrue();
        assertThat(settlements).allMatch(Settlement::whole);
        assertThat(names(place)).isEqualTo(scenario.names());
        return settlements;
    }

    private void start(String task) throws IOException {
        child = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-XX:+UseSerialGC",
                        "-XX:-UsePerfData",
                        "-D" + Folders.HOME_PROPERTY + "=" + home,
                        "-cp",
                        System.getProperty("java.class.path"),
                        Victim.class.getName(),
                        task,
                        folder.toString())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        assertThat(child.inputReader(UTF_8).readLine()).isEqualTo("ready");
    }
}
