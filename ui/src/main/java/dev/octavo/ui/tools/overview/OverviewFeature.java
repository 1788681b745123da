package dev.octavo.ui.tools.overview;

import dev.octavo.ui.commands.Command;
import dev.octavo.ui.commands.Section;
import dev.octavo.ui.editor.Editor;
import dev.octavo.ui.workbench.Workbench;
import java.util.function.Function;
import javafx.beans.property.ObjectProperty;
import javafx.scene.Node;

/** Puts a strip beside each editor, and adds the commands that choose what it shows. */
public final class OverviewFeature {
    /** What lies beneath the marks. */
    enum Mode {
        /** Falls back to entropy in a file of no known format. */
        STRUCTURE("Structure"),
        ENTROPY("Entropy"),
        HIDDEN("Hidden");

        private final String label;

        Mode(String label) {
            this.label = label;
        }
    }

    private OverviewFeature() {}

    /** Returns what makes a strip, for pages that lay out editors of their own. */
    public static Function<Editor, Node> install(Workbench workbench) {
        ObjectProperty<Mode> mode = workbench.preferences().choice("overview", Mode.STRUCTURE);
        for (Mode each : Mode.values()) {
            workbench
                    .commands()
                    .add(new Command(Section.VIEW_OVERVIEW, each.label, () -> mode.set(each)))
                    .checkedWhen(() -> mode.get() == each);
        }
        Function<Editor, Node> strips =
                editor -> new OverviewStrip(editor, mode, workbench.jobs().slot());
        workbench.pages().addGutter(strips);
        return strips;
    }
}
