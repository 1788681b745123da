package dev.octavo.app.cli;

import com.google.gson.stream.JsonWriter;
import dev.octavo.model.format.tree.Finding;
import dev.octavo.model.format.tree.Part;
import dev.octavo.model.format.tree.Parts;
import dev.octavo.model.format.tree.Structure;
import java.io.FilterWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.HexFormat;

/** Writes a structure as JSON, a part at a time. */
final class StructureJson {
    private StructureJson() {}

    static void write(Structure structure, Writer out) throws IOException {
        JsonWriter json = new JsonWriter(new Escaping(out));
        json.setIndent("  ");
        json.beginObject().name("format").value(structure.format().id());
        parts(structure.parts(), json);
        json.name("findings").beginArray();
        for (Finding finding : structure.findings()) {
            json.beginObject();
            json.name("severity").value(finding.severity().word());
            json.name("offset").value(finding.range().start());
            json.name("message").value(finding.text());
            json.endObject();
        }
        json.endArray().endObject();
        out.write('\n');
    }

    private static void parts(Parts parts, JsonWriter json) throws IOException {
        json.name("parts").beginArray();
        for (int i = 0; i < parts.size(); i++) {
            Part part = parts.get(i);
            json.beginObject();
            json.name("name").value(part.name());
            json.name("offset").value(part.range().start());
            json.name("length").value(part.range().length());
            json.name("value").value(part.value());
            parts(part.parts(), json);
            json.endObject();
        }
        json.endArray();
    }

    /** Gson escapes only the controls below space. A terminal also obeys those above, and the marks that reorder text. */
    private static final class Escaping extends FilterWriter {
        Escaping(Writer out) {
            super(out);
        }

        @Override
        public void write(String text, int from, int length) throws IOException {
            int written = from;
            for (int i = from; i < from + length; i++) {
                char c = text.charAt(i);
                if (c > '~' && (Character.isISOControl(c) || Character.getType(c) == Character.FORMAT)) {
                    out.write(text, written, i - written);
                    out.write("\\u" + HexFormat.of().toHexDigits(c));
                    written = i + 1;
                }
            }
            out.write(text, written, from + length - written);
        }
    }
}
