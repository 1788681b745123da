package dev.octavo.ui.structure;

import dev.octavo.model.format.tree.Words;
import dev.octavo.model.input.Printable;
import dev.octavo.ui.commands.Command;
import dev.octavo.ui.commands.Section;
import dev.octavo.ui.editor.Editor;
import dev.octavo.ui.editor.Highlights;
import dev.octavo.ui.workbench.Panel;
import dev.octavo.ui.workbench.Workbench;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.beans.property.ObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;

/**
 * The Structure panel with its commands, tints and place in the status bar. Nothing is read until the panel first shows,
 * nor while its dock is closed.
 */
public final class StructureFeature {
    private final Workbench workbench;
    private final Tracker tracker;
    private final FindingCursor findings;
    private final StructureCommands commands;
    private final Panel panel;
    private final ObjectProperty<Boolean> tinting;
    private Optional<Editor> tinted = Optional.empty();
    private boolean awake;

    private StructureFeature(Workbench workbench) {
        this.workbench = workbench;
        tracker = new Tracker(workbench);
        findings = new FindingCursor(tracker);
        commands = new StructureCommands(workbench, tracker, findings, this::wake);
        panel = workbench.side().add("Structure", "Alt+1", this::build);
        tinting = workbench.preferences().flag("structure.tints", true);
    }

    public static void install(Workbench workbench) {
        new StructureFeature(workbench).connect();
    }

    private void connect() {
        workbench
                .commands()
                .add(new Command(Section.TOOLS_STRUCTURE, "Tint Parts", () -> tinting.set(!tinting.get()))
                        .checkedWhen(tinting::get));
        ObservableValue<String> place = tracker.pathProperty()
                .map(path -> path.stream()
                        .map(step -> Printable.of(Words.brief(step.part().name())))
                        .collect(Collectors.joining(" › ")));
        workbench.statuses().add(place);
        workbench.editorProperty().addListener((observable, was, now) -> follow());
        workbench.side().openProperty().addListener((observable, was, now) -> follow());
        // Not a change listener: two tabs can have equal outcomes.
        tracker.outcomeProperty().addListener(observable -> tint());
        tinting.addListener((observable, was, now) -> tint());
    }

    private Node build() {
        awake = true;
        follow();
        return new StructurePanel(workbench, tracker, findings, commands).node();
    }

    private void wake() {
        workbench.side().show(panel);
        awake = true;
        follow();
    }

    private void follow() {
        tracker.follow(
                awake && workbench.side().openProperty().get()
                        ? workbench.editor().orElse(null)
                        : null);
    }

    private void tint() {
        tinted.ifPresent(editor -> {
            editor.highlights().remove(Highlights.Layer.STRUCTURE);
            editor.highlights().remove(Highlights.Layer.FINDINGS);
        });
        tinted = tracker.editor();
        tracker.structure().ifPresent(structure -> {
            Editor editor = tracker.editor().orElseThrow();
            if (tinting.get()) {
                editor.highlights().put(Highlights.Layer.STRUCTURE, Tints.ofParts(structure.parts()));
            }
            editor.highlights().put(Highlights.Layer.FINDINGS, Tints.ofFindings(structure.findings()));
        });
    }
}
