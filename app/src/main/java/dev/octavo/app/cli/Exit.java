package dev.octavo.app.cli;

/** How a run ended. */
enum Exit {
    OK(0),
    /** The command worked and its answer is no: no match, files that differ, a file with errors. */
    NO(1),
    TROUBLE(2),
    /** The reader of the output left early. A shell reports the same status for a program that SIGPIPE ended. */
    PIPE_CLOSED(141);

    private final int status;

    Exit(int status) {
        this.status = status;
    }

    int status() {
        return status;
    }
}
