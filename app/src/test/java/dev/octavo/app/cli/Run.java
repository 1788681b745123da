package dev.octavo.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.Map;

/** One run of the command line in this process. Arguments may be paths or numbers as well as strings. */
final class Run {
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();
    private final int status;

    private Run(byte[] input, boolean terminal, Object... args) {
        Streams streams = new Streams(new ByteArrayInputStream(input), out, err, terminal, false, Map.of());
        status = Cli.run(streams, Arrays.stream(args).map(String::valueOf).toArray(String[]::new));
    }

    static Run octavo(Object... args) {
        return new Run(new byte[0], false, args);
    }

    static Run withInput(byte[] input, Object... args) {
        return new Run(input, false, args);
    }

    static Run withInput(String input, Object... args) {
        return withInput(input.getBytes(UTF_8), args);
    }

    /** Runs with standard output taken for a terminal. */
    static Run atTerminal(Object... args) {
        return new Run(new byte[0], true, args);
    }

    int status() {
        return status;
    }

    byte[] bytes() {
        return out.toByteArray();
    }

    String out() {
        return out.toString(UTF_8);
    }

    String err() {
        return err.toString(UTF_8);
    }

    /** Asserts exit status 0 and silence on standard error. */
    Run succeeds() {
        assertThat(err()).isEmpty();
        assertThat(status).isZero();
        return this;
    }

    /** Asserts exit status 2 and one line on standard error that blames no bug, and returns that line. */
    String trouble() {
        assertThat(status).isEqualTo(2);
        assertThat(err()).startsWith("octavo: ").hasLineCount(1).doesNotContain("internal error");
        return err().strip();
    }
}
