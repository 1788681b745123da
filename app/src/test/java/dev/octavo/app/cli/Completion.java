package dev.octavo.app.cli;

import picocli.AutoComplete;

/** The completion script that the package ships. */
public final class Completion {
    private Completion() {}

    /** Returns the script for bash, which zsh can load too. */
    public static String script() {
        return AutoComplete.bash("octavo", Arguments.everything());
    }
}
