package dev.octavo.app;

import dev.octavo.app.cli.Cli;
import dev.octavo.app.cli.Streams;

/** Starts the window, or runs the command that the first argument names. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        System.exit(Cli.run(Streams.ofProcess(), args));
    }
}
