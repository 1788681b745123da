package dev.octavo.app.cli;

import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Map;

/** All that a run knows of the process around it, so that a test can stand in for the process. */
public record Streams(
        InputStream in,
        OutputStream out,
        OutputStream err,
        boolean outIsTerminal,
        boolean errIsTerminal,
        Map<String, String> environment) {

    /**
     * Returns the real streams. Java cannot ask about one stream alone, so the launcher lists the descriptors that are
     * terminals in the property {@code octavo.terminals}.
     */
    public static Streams ofProcess() {
        String terminals = System.getProperty("octavo.terminals");
        if (terminals == null) {
            terminals = hasConsole() ? "12" : "";
        }
        return new Streams(
                new FileInputStream(FileDescriptor.in),
                new StandardOutput(),
                new FileOutputStream(FileDescriptor.err),
                terminals.contains("1"),
                terminals.contains("2"),
                System.getenv());
    }

    /** From JDK 22 on there may be a console without a terminal, and a new method tells which. */
    @SuppressWarnings("SystemConsoleNull") // It can be null on the JDKs before 22 and from 25 on.
    private static boolean hasConsole() {
        Console console = System.console();
        try {
            return console != null
                    && (boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException beforeJdk22) {
            return true;
        }
    }
}
