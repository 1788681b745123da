package dev.octavo.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.octavo.model.document.Progress;
import dev.octavo.model.document.Snapshot;
import dev.octavo.model.document.Spool;
import dev.octavo.model.input.Printable;
import dev.octavo.model.storage.OpenFile;
import dev.octavo.model.storage.Storage;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** What a command uses to reach its files and its user. */
final class Shell {
    /** The file name that stands for standard input or output. */
    static final String STANDARD = "-";

    private static final int BUFFER = 64 * 1024;

    private final Streams streams;
    private final PrintStream err;
    private final ProgressLine progressLine;
    private final OutputStream out;
    private final List<OpenFile> inputs = new ArrayList<>();
    private boolean inputTaken;

    Shell(Streams streams) {
        this.streams = streams;
        this.err = new PrintStream(streams.err(), true, UTF_8);
        this.progressLine = new ProgressLine(err, System::nanoTime);
        this.out = streams.outIsTerminal()
                ? progressLine.clearedBy(streams.out())
                : new BufferedOutputStream(streams.out(), BUFFER);
    }

    /** Returns the path that an argument names. */
    static Path path(String name) {
        if (name.isEmpty()) {
            throw new Trouble("a file name is empty");
        }
        try {
            return Path.of(name);
        } catch (InvalidPathException e) {
            throw new Trouble(name + ": not a valid file name here", e);
        }
    }

    /** Returns how a message names an input. */
    static String label(String name) {
        return name.equals(STANDARD) ? "standard input" : name;
    }

    /** Returns the bytes of a file, of standard input for {@code -}, or of a pipe that the shell made for {@code <(…)}. */
    Snapshot open(String name) throws IOException {
        if (name.equals(STANDARD)) {
            if (inputTaken) {
                throw new Trouble("standard input can be read only once");
            }
            inputTaken = true;
            return collect(streams.in());
        }
        if (name.equals("/dev/null")) {
            return Snapshot.EMPTY;
        }
        Path file = path(name);
        if (isInheritedPipe(file)) {
            try (InputStream in = Files.newInputStream(file)) {
                return collect(in);
            }
        }
        OpenFile input = OpenFile.openBriefly(file, settlement -> warn(name + ": " + settlement.message()));
        inputs.add(input);
        return input.saved();
    }

    /** Saves a result, unless another program has meanwhile changed the inputs that it was made from. */
    void save(Snapshot bytes, Path file, Progress progress) throws IOException {
        requireInputsUnchanged(file);
        Storage.save(bytes, file, progress);
    }

    /** As {@link #save(Snapshot, Path, Progress)}, for a result that is made as it is written. */
    void save(Storage.Content content, Path file) throws IOException {
        Storage.write(file, stream -> {
            content.writeTo(stream);
            requireInputsUnchanged(file);
        });
    }

    /** Returns standard output, buffered. It is flushed when the command ends, and must not be closed. */
    OutputStream out() {
        return out;
    }

    /** Prints a line on standard output. Pass any text from a file through {@link Printable} first. */
    void println(String line) throws IOException {
        out.write(line.concat("\n").getBytes(UTF_8));
    }

    boolean isTerminal() {
        return streams.outIsTerminal();
    }

    /** Returns whether standard output is a terminal whose user has not turned colours off. */
    boolean isColoured() {
        return isTerminal()
                && streams.environment().getOrDefault("NO_COLOR", "").isEmpty()
                && !"dumb".equals(streams.environment().get("TERM"));
    }

    /** Returns false where a window would need an X display and none is named. */
    boolean hasDisplay() {
        String system = System.getProperty("os.name");
        return system.startsWith("Windows")
                || system.startsWith("Mac")
                || !streams.environment().getOrDefault("DISPLAY", "").isEmpty();
    }

    /** Returns a progress that shows, after a second and only at a terminal, under a label like {@code Searching}. */
    Progress progress(String label) {
        return streams.errIsTerminal() ? (done, total) -> progressLine.report(label, done, total) : Progress.NONE;
    }

    /** Prints {@code octavo: MESSAGE} on standard error, as one line with no control characters. */
    void warn(String message) {
        progressLine.clear();
        err.println("octavo: " + Printable.of(message));
    }

    void finish() throws IOException {
        progressLine.clear();
        out.flush();
    }

    private void requireInputsUnchanged(Path target) throws IOException {
        for (OpenFile input : inputs) {
            input.requireUnchangedFor(target);
        }
    }

    /** A pipe with a name of its own is left to be refused: opening it would wait for a writer that may never come. */
    private static boolean isInheritedPipe(Path file) {
        boolean inherited =
                file.startsWith("/dev/fd") || file.startsWith("/proc/self/fd") || file.startsWith("/dev/stdin");
        return inherited && !Files.isRegularFile(file) && !Files.isDirectory(file);
    }

    private static Snapshot collect(InputStream in) throws IOException {
        try (Spool spool = new Spool()) {
            byte[] chunk = new byte[BUFFER];
            for (int count = in.read(chunk); count >= 0; count = in.read(chunk)) {
                spool.write(chunk, 0, count);
            }
            return spool.finish();
        }
    }
}
