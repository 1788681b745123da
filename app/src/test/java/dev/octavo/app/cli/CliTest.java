package dev.octavo.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class CliTest {
    @Test
    void theVersionIsOneLine() {
        assertThat(Run.octavo("--version").succeeds().out())
                .startsWith("octavo ")
                .hasLineCount(1);
    }

    @Test
    void theHelpListsEveryCommandAndEachHasItsOwn() {
        String help = Run.octavo("--help").succeeds().out();
        for (String name : Subcommands.all().keySet()) {
            assertThat(help).containsPattern("(?m)^  " + name + " +\\w");
            assertThat(Run.octavo(name, "--help").succeeds().out()).startsWith("Usage: octavo " + name);
        }
    }

    @Test
    void aBadPlaceIsRefusedBeforeTheWindowStarts() {
        assertThat(Run.octavo("--goto", "zz").trouble()).contains("--goto");
        assertThat(Run.octavo("--select", "4").trouble()).contains("--select");
    }

    @Test
    void aMessageCannotDriveTheTerminal() {
        assertThat(Run.octavo("--\033[2J\nx").trouble()).contains("--\\x1b;[2J\\nx");
    }
}
