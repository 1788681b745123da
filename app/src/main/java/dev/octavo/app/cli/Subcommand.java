package dev.octavo.app.cli;

import java.io.IOException;

/**
 * One command, with picocli annotations for its description and arguments. {@link Input}, {@link RangeOption},
 * {@link Output} and {@link Rewrite} are mixins for the arguments that commands share.
 */
interface Subcommand {
    /** Does the work. A {@link Trouble}, an {@code InputException} or an I/O error ends the run with exit status 2. */
    Exit run(Shell shell) throws IOException;
}
