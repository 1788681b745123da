package dev.octavo.model.format;

import static org.assertj.core.api.Assertions.assertThat;

import dev.octavo.model.document.Edit;
import dev.octavo.model.document.Progress;
import dev.octavo.model.document.Range;
import dev.octavo.model.document.Snapshot;
import dev.octavo.model.format.tree.Part;
import dev.octavo.model.format.tree.Parts;
import dev.octavo.model.format.tree.Preview;
import dev.octavo.model.format.tree.Structure;
import dev.octavo.model.format.tree.Trait;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Some bytes and what is read in them. */
record Inspection(Snapshot bytes, Structure structure) {
    static Inspection of(byte[] bytes) throws IOException {
        return of(Snapshot.of(bytes));
    }

    static Inspection of(Snapshot bytes) throws IOException {
        return new Inspection(
                bytes, Formats.read(bytes, bytes.range(), Progress.NONE).orElseThrow());
    }

    Inspection after(Edit edit) throws IOException {
        return of(edit.applyTo(bytes));
    }

    Inspection repaired() throws IOException {
        return after(structure.repairAll(Progress.NONE));
    }

    /** Returns each finding as {@code error: text}. */
    List<String> findings() {
        return structure.findings().stream()
                .map(each -> each.severity().word() + ": " + each.text())
                .toList();
    }

    List<String> names() throws IOException {
        return list(structure.parts()).stream().map(Part::name).toList();
    }

    /** Returns the first part with a name, then the first in that with the next name, and so on. */
    Part part(String... path) throws IOException {
        Part part = null;
        for (String name : path) {
            part = list(part == null ? structure.parts() : part.parts()).stream()
                    .filter(each -> each.name().equals(name))
                    .findFirst()
                    .orElseThrow(() -> new AssertionError("No part is named " + name));
        }
        return part;
    }

    Inspection typed(String text, String... path) throws IOException {
        return after(part(path).trait(Trait.Editable.class).orElseThrow().edit(text, Progress.NONE));
    }

    byte[] payload(String... path) throws IOException {
        return part(path)
                .trait(Trait.Payload.class)
                .orElseThrow()
                .extraction()
                .extract(Progress.NONE)
                .toByteArray();
    }

    Preview preview(int size) throws IOException {
        return structure
                .format()
                .preview(structure.input(), size, Progress.NONE)
                .orElseThrow();
    }

    /** Decodes every part, and asserts what must hold of any structure, however damaged the file. */
    Inspection assertSound() throws IOException {
        assertThat(structure.parts().range()).isEqualTo(bytes.range());
        assertNested(structure.parts(), bytes.range());
        assertThat(structure.findings()).allMatch(finding -> bytes.range().contains(finding.range()));
        return this;
    }

    static List<Part> list(Parts parts) throws IOException {
        List<Part> all = new ArrayList<>();
        for (int i = 0; i < parts.size(); i++) {
            all.add(parts.get(i));
        }
        return all;
    }

    private static void assertNested(Parts parts, Range parent) throws IOException {
        long position = parent.start();
        for (Part part : list(parts)) {
            if (!new Range(position, parent.end()).contains(part.range())) {
                throw new AssertionError(part.name() + " at " + part.range() + " is out of place in " + parent);
            }
            assertNested(part.parts(), part.range());
            position = part.range().end();
        }
    }
}
