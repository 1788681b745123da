package dev.octavo.app.cli;

import dev.octavo.model.document.Quantities;
import dev.octavo.model.format.tree.Finding;
import dev.octavo.model.format.tree.Part;
import dev.octavo.model.format.tree.Parts;
import dev.octavo.model.format.tree.Structure;
import dev.octavo.model.input.Printable;
import java.io.IOException;
import java.io.Writer;

/** Writes a structure for reading: a line a part, then a line a finding. */
final class StructureText {
    private static final int NAME_WIDTH = 20;

    private final Writer out;
    private final int offsetWidth;

    private StructureText(Writer out, int offsetWidth) {
        this.out = out;
        this.offsetWidth = offsetWidth;
    }

    static void write(Structure structure, Writer out) throws IOException {
        StructureText text = new StructureText(
                out, Quantities.offset(structure.parts().range().end()).length());
        text.line(structure.title() + " · " + structure.summary());
        text.line("");
        text.parts(structure.parts(), "");
        text.line("");
        for (Finding finding : structure.findings()) {
            text.line(finding.severity().word() + " at "
                    + Quantities.offset(finding.range().start()) + ": " + finding.text());
        }
        text.line(structure.verdict().describe());
    }

    private void parts(Parts parts, String indent) throws IOException {
        for (int i = 0; i < parts.size(); i++) {
            Part part = parts.get(i);
            String offset = padded(Quantities.offset(part.range().start()), offsetWidth);
            String name = indent + part.name();
            line(offset + "  " + (part.value().isEmpty() ? name : padded(name, NAME_WIDTH) + "  " + part.value()));
            parts(part.parts(), indent + "  ");
        }
    }

    private void line(String text) throws IOException {
        out.write(Printable.of(text));
        out.write('\n');
    }

    private static String padded(String text, int width) {
        return text + " ".repeat(Math.max(0, width - text.length()));
    }
}
