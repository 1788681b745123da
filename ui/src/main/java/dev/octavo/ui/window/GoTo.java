package dev.octavo.ui.window;

import dev.octavo.model.document.Quantities;
import dev.octavo.model.document.Range;
import dev.octavo.model.input.Offsets;
import dev.octavo.ui.commands.Section;
import dev.octavo.ui.editor.Editor;
import dev.octavo.ui.kit.Field;
import dev.octavo.ui.kit.Form;
import dev.octavo.ui.kit.Widgets;
import dev.octavo.ui.workbench.Workbench;
import java.util.Optional;

/** The pop-over that moves the caret to an offset or selects a range. */
final class GoTo {
    private static final String EXAMPLES =
            "An offset: 1024, 0x400, 1KiB, or -8 from the end.\nA range: 0x10..0x20, 16+8, or 0x400.. to the end.";

    private GoTo() {}

    static void install(Workbench workbench) {
        workbench
                .addCommand(Section.SEARCH_GO, "Go To\u2026", editor -> workbench.show(form(editor)))
                .key("Shortcut+G");
    }

    private static Form form(Editor editor) {
        Field<Range> place = new Field<>("Offset or range", text -> parse(text, editor.size()), GoTo::describe);
        Form form = new Form("Go to an offset, or select a range", "Go")
                .wide(place.node())
                .wide(Widgets.paragraph(EXAMPLES, "text-muted"))
                .onApply(() -> place.value().ifPresent(editor::select));
        form.validProperty().bind(place.valueProperty().map(Optional::isPresent));
        return form;
    }

    private static Range parse(String text, long size) {
        return Offsets.isRange(text) ? Offsets.parseRange(text, size) : Range.at(Offsets.parse(text, size));
    }

    private static String describe(Range range) {
        return range.isEmpty()
                ? "Offset " + Quantities.offset(range.start()) + " (" + Quantities.number(range.start()) + ")"
                : range + ", " + Quantities.bytes(range.length());
    }
}
