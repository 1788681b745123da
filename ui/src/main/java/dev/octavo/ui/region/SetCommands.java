package dev.octavo.ui.region;

import dev.octavo.model.document.Progress;
import dev.octavo.model.document.Range;
import dev.octavo.model.document.Snapshot;
import dev.octavo.model.input.ByteSet;
import dev.octavo.model.region.Preview;
import dev.octavo.model.region.SetMove;
import dev.octavo.ui.commands.Command;
import dev.octavo.ui.commands.Section;
import dev.octavo.ui.editor.Editor;
import dev.octavo.ui.editor.Selection;
import dev.octavo.ui.kit.Job;
import dev.octavo.ui.kit.Jobs;
import dev.octavo.ui.workbench.Workbench;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Supplier;
import javafx.beans.property.ObjectProperty;
import org.jspecify.annotations.Nullable;

/** Moves the caret, or extends the selection, by a set of bytes. The set is asked for once and then kept. */
final class SetCommands {
    private record Request(SetMove move, ByteSet set) {}

    private record Chooser(Fields fields, Supplier<ByteSet> set, ObjectProperty<SetMove> move) {}

    private final Workbench workbench;
    private final Jobs.Slot slot;
    private @Nullable Chooser chooser;
    private @Nullable ByteSet lastSet;

    SetCommands(Workbench workbench) {
        this.workbench = workbench;
        slot = workbench.jobs().slot();
        workbench.addCommand(Section.SEARCH_SET, "Go by Set…", this::ask).key("Shortcut+Shift+G");
        add("Next Byte in Set", SetMove.NEXT).key("Alt+Down").panesOnly();
        add("Previous Byte in Set", SetMove.PREVIOUS).key("Alt+Up").panesOnly();
        add("Extend While in Set", SetMove.WHILE).key("Shortcut+Shift+A");
        add("Extend Until in Set", SetMove.UNTIL).key("Shortcut+U");
    }

    private Command add(String name, SetMove move) {
        return workbench.addCommand(Section.SEARCH_SET, name, editor -> {
            if (lastSet == null) {
                chooser().move().set(move);
                ask(editor);
            } else {
                go(editor, new Request(move, lastSet));
            }
        });
    }

    private Chooser chooser() {
        if (chooser == null) {
            Fields fields = new Fields();
            chooser = new Chooser(
                    fields,
                    fields.set("Set", "not:zero"),
                    fields.segments("Go", List.of(SetMove.values()), SetCommands::label, SetMove.NEXT));
        }
        return chooser;
    }

    private void ask(Editor editor) {
        Chooser form = chooser();
        Snapshot bytes = editor.snapshot();
        Range from = editor.selection();
        new LiveForm(workbench, editor, form.fields(), "Go by a set of bytes", "Go")
                .show(
                        () -> new Request(form.move().get(), form.set().get()),
                        "Result",
                        request -> progress -> forecast(request, bytes, from, progress),
                        request -> go(editor, request));
    }

    private void go(Editor editor, Request request) {
        lastSet = request.set();
        Snapshot bytes = editor.snapshot();
        Range from = editor.selection();
        Job scan =
                slot.run("Scanning", progress -> request.move().apply(bytes, from, request.set(), progress), found -> {
                    if (found.isEmpty()) {
                        workbench.notices().refuse(whyNot(request.move(), from.end() == bytes.size()));
                    } else if (bytes.equals(editor.snapshot()) && from.equals(editor.selection())) {
                        editor.select(found.get());
                        editor.move(Selection.of(found.get()));
                    }
                });
        workbench.cancelOnClose(editor, scan);
    }

    private Glance forecast(Request request, Snapshot bytes, Range from, Progress progress) throws IOException {
        Optional<Range> found = request.move().apply(bytes, from, request.set(), progress);
        if (found.isEmpty()) {
            return new Glance(whyNot(request.move(), from.end() == bytes.size()), "");
        }
        Range to = found.get();
        if (to.isEmpty()) {
            Snapshot there = bytes.slice(to.start(), to.start() + Math.min(Glance.WIDTH, bytes.size() - to.start()));
            Preview onwards = new Preview(there, OptionalLong.of(bytes.size() - to.start()));
            return new Glance("caret at " + workbench.settings().offset(to.start()), onwards.notation(Glance.WIDTH));
        }
        Glance selected = Glance.of(bytes, to);
        return new Glance(to + ", " + selected.summary(), selected.notation());
    }

    private static String label(SetMove move) {
        return switch (move) {
            case NEXT -> "Next";
            case PREVIOUS -> "Previous";
            case WHILE -> "Select while";
            case UNTIL -> "Select until";
        };
    }

    private static String whyNot(SetMove move, boolean atEnd) {
        return switch (move) {
            case NEXT -> "No later byte is in the set.";
            case PREVIOUS -> "No earlier byte is in the set.";
            case WHILE -> atEnd ? "No byte follows." : "The next byte is not in the set.";
            case UNTIL -> atEnd ? "No byte follows." : "The next byte is already in the set.";
        };
    }
}
