package dev.octavo.model.literal.write;

import dev.octavo.model.literal.read.Syntax;

/** Writes {@code (bytestring #x89 "PNG" #x0d #x0a)}. */
final class BytestringFormat extends SpelledFormat {
    BytestringFormat() {
        super(
                "bytestring",
                "Scheme (bytestring …)",
                Syntax.SCHEME,
                new Arguments(),
                Frame.line("(bytestring", ")"),
                new Frame("(bytestring\n ", "\n ", ")"));
    }

    /** Makes a string of each run of printable bytes, and puts a space before every argument. */
    private static final class Arguments implements Spelling {
        @Override
        public String of(int previous, int value) {
            if (!Spelling.isPrintable(value)) {
                return atLineEnd(previous) + " #x" + Spelling.hex(value);
            }
            return (Spelling.isPrintable(previous) ? "" : " \"") + Spelling.quoted(value);
        }

        @Override
        public String atLineEnd(int value) {
            return Spelling.isPrintable(value) ? "\"" : "";
        }
    }
}
