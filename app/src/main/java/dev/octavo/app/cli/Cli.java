package dev.octavo.app.cli;

import dev.octavo.model.bytes.BytestringException;
import dev.octavo.model.input.InputException;
import dev.octavo.model.storage.Failures;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.ParameterException;

/** Runs one command line, and turns whatever stops it into one line and an exit status. */
public final class Cli {
    private Cli() {}

    /** Returns the exit status. For the window, that is once it has closed. */
    public static int run(Streams streams, String... args) {
        Shell shell = new Shell(streams);
        try {
            Exit exit = dispatch(shell, args);
            shell.finish();
            return exit.status();
        } catch (IOException | RuntimeException | OutOfMemoryError | StackOverflowError failure) {
            return report(shell, failure).status();
        }
    }

    /** Returns every first argument that means there will be no window. */
    public static List<String> commandWords() {
        List<String> words = new ArrayList<>(List.of("--version", "-V", "--help", "-h"));
        words.addAll(Subcommands.all().keySet());
        return words;
    }

    private static Exit dispatch(Shell shell, String[] args) throws IOException {
        if (args.length == 1 && (args[0].equals("--version") || args[0].equals("-V"))) {
            shell.println(Version.line()); // Without the parser, which takes longer to load than the JVM to start.
            return Exit.OK;
        }
        return Arguments.parse(args).run(shell);
    }

    private static Exit report(Shell shell, Throwable failure) {
        Throwable cause = failure instanceof UncheckedIOException wrapper ? wrapper.getCause() : failure;
        if (cause instanceof StandardOutput.PipeClosed) {
            return Exit.PIPE_CLOSED;
        }
        try {
            shell.finish();
        } catch (IOException outputIsGoneToo) {
            // The first failure is the one to name.
        }
        shell.warn(describe(cause == null ? failure : cause));
        return Exit.TROUBLE;
    }

    private static String describe(Throwable failure) {
        if (failure instanceof IOException io) {
            return Failures.describe(io);
        } else if (failure instanceof ParameterException mistake) {
            return Arguments.describe(mistake);
        } else if (failure instanceof Trouble
                || failure instanceof InputException
                || failure instanceof BytestringException) {
            return String.valueOf(failure.getMessage());
        } else if (failure instanceof OutOfMemoryError) {
            return "out of memory: allow more with OCTAVO_OPTS=-Xmx2g";
        }
        StackTraceElement[] trace = failure.getStackTrace();
        return "internal error: " + failure + (trace.length == 0 ? "" : " at " + trace[0]);
    }
}
