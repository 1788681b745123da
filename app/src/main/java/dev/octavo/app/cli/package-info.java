/** The command line: one class a command, listed in {@code Subcommands}, and the options and streams they share. */
@NullMarked
package dev.octavo.app.cli;

import org.jspecify.annotations.NullMarked;
