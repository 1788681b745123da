package dev.octavo.app.cli;

import java.io.File;
import java.util.Arrays;
import java.util.Locale;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** Turns arguments into the command they ask for. Only the first can name a command; without one, it is the window. */
final class Arguments {
    static {
        // Picocli would load each of these types, some from whole modules, in case a command wanted one.
        System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
        System.setProperty("picocli.disable.closures", "true");
    }

    private Arguments() {}

    static Subcommand parse(String[] args) {
        Class<? extends Subcommand> named =
                args.length == 0 ? null : Subcommands.all().get(args[0]);
        if (named == null && Arrays.stream(args).noneMatch(argument -> argument.startsWith("-"))) {
            return new WindowCommand(args); // The usual start has no options, and need not wait for the parser.
        }
        Arrays.stream(args).forEach(Arguments::requireIntact);
        CommandLine parser = named == null ? parser("octavo", WindowCommand.class) : parser("octavo " + args[0], named);
        ParseResult result = parser.parseArgs(named == null ? args : Arrays.copyOfRange(args, 1, args.length));
        if (result.isUsageHelpRequested()) {
            return printing((named == null ? everything() : parser).getUsageMessage(Ansi.OFF));
        }
        return result.isVersionHelpRequested() ? printing(Version.line()) : parser.getCommand();
    }

    /** Returns the parser of the window with all the commands under it, for help and completion. */
    static CommandLine everything() {
        CommandLine root = parser("octavo", WindowCommand.class);
        Subcommands.all().forEach((name, type) -> root.addSubcommand(name, parser(name, type)));
        return root;
    }

    static String describe(ParameterException mistake) {
        String message = String.valueOf(mistake.getMessage());
        return message.substring(0, 1).toLowerCase(Locale.ROOT) + message.substring(1) + " (see "
                + mistake.getCommandLine().getCommandName() + " --help)";
    }

    /** Java puts U+FFFD for bytes that the locale cannot read. To search for that, or write it, would be wrong. */
    private static void requireIntact(String argument) {
        if (argument.indexOf('\ufffd') >= 0 && !new File(argument).exists()) {
            throw new Trouble("'" + argument + "' is not text in this locale; give raw bytes in hex, as in hex:ff");
        }
    }

    private static CommandLine parser(String name, Class<? extends Subcommand> type) {
        CommandLine parser = new CommandLine(type)
                .setCommandName(name)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setUsageHelpWidth(100);
        parser.getCommandSpec().usageMessage().sortOptions(false).sortSynopsis(false);
        parser.getCommandSpec()
                .addOption(OptionSpec.builder("-h", "--help")
                        .usageHelp(true)
                        .description("Show this help.")
                        .build());
        return parser;
    }

    private static Subcommand printing(String text) {
        return shell -> {
            shell.println(text.stripTrailing());
            return Exit.OK;
        };
    }
}
