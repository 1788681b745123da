package dev.octavo.app.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.lang.ProcessBuilder.Redirect;
import java.util.concurrent.TimeUnit;

/** Another process, which can be run again and again. It must end with the expected status, 0 unless told. */
final class Program implements Bench.Timed {
    private static final int PATIENCE_MINUTES = 5;

    private final ProcessBuilder builder = new ProcessBuilder().redirectError(Redirect.INHERIT);
    private int status;

    private Program() {}

    static Program of(Object... words) {
        return new Program().with(words);
    }

    Program with(Object... words) {
        for (Object word : words) {
            builder.command().add(word.toString());
        }
        return this;
    }

    Program setting(String variable, Object value) {
        builder.environment().put(variable, value.toString());
        return this;
    }

    Program endingWith(int expected) {
        status = expected;
        return this;
    }

    Program silenced() {
        builder.redirectError(Redirect.DISCARD);
        return this;
    }

    /** Times a run whose output goes nowhere. */
    @Override
    public double seconds() throws IOException, InterruptedException {
        long start = System.nanoTime();
        await(start(Redirect.DISCARD));
        return Bench.secondsSince(start);
    }

    /** Returns the timing of a run whose output is checked each time. */
    Bench.Timed answering(Object expected, Reader<?> reader) {
        return () -> {
            long start = System.nanoTime();
            Bench.expect("the result of " + this, expected, read(reader));
            return Bench.secondsSince(start);
        };
    }

    <T> T read(Reader<T> reader) throws IOException, InterruptedException {
        Process process = start(Redirect.PIPE);
        try (InputStream out = process.getInputStream()) {
            T result = reader.read(out);
            await(process);
            return result;
        }
    }

    /** Starts a run that is ended by force if it hangs. */
    Process start(Redirect output) throws IOException {
        Process process = builder.redirectOutput(output).start();
        var unused = process.onExit()
                .orTimeout(PATIENCE_MINUTES, TimeUnit.MINUTES)
                .exceptionally(late -> process.destroyForcibly());
        return process;
    }

    static String text(InputStream out) throws IOException {
        return new String(out.readAllBytes(), UTF_8).strip();
    }

    static long lines(InputStream out) throws IOException {
        long lines = 0;
        byte[] chunk = new byte[1 << 16];
        for (int count = out.read(chunk); count >= 0; count = out.read(chunk)) {
            for (int i = 0; i < count; i++) {
                lines += chunk[i] == '\n' ? 1 : 0;
            }
        }
        return lines;
    }

    private void await(Process process) throws IOException, InterruptedException {
        Bench.expect("the exit status of " + this, status, process.waitFor());
    }

    @Override
    public String toString() {
        String line = String.join(" ", builder.command());
        return line.substring(0, Math.min(line.length(), 200));
    }

    @FunctionalInterface
    interface Reader<T> {
        T read(InputStream out) throws IOException;
    }
}
