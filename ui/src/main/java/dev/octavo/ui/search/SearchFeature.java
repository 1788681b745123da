package dev.octavo.ui.search;

import dev.octavo.ui.commands.Command;
import dev.octavo.ui.commands.Section;
import dev.octavo.ui.workbench.Panel;
import dev.octavo.ui.workbench.Workbench;
import javafx.beans.property.ObjectProperty;
import javafx.scene.Node;
import org.jspecify.annotations.Nullable;

/** Adds the commands of the Search menu that find and replace, and the Matches panel. */
public final class SearchFeature {
    private final Workbench workbench;
    private final History history;
    private final ObjectProperty<Boolean> ignoreCase;
    private final Results results;
    private final Panel panel;
    private @Nullable Finding finding;

    public SearchFeature(Workbench workbench) {
        this.workbench = workbench;
        history = new History(workbench.preferences());
        ignoreCase = workbench.preferences().flag("search.ignoreCase", false);
        results = new Results(workbench);
        panel = workbench.bottom().add("Matches", "Alt+6", this::buildPanel);
        panel.showingProperty().addListener((observable, was, now) -> updateWanted());
        addFinding();
        addReplacing();
    }

    private void addFinding() {
        add("Find\u2026", () -> finding().open(false)).key("Shortcut+F").inToolbar(Command.Tools.REGION, "Find\u2026");
        add("Find Next", () -> finding().next()).key("F3");
        add("Find Previous", () -> finding().previous()).key("Shift+F3");
        add("Find All", () -> finding().list()).key("Shortcut+Shift+F");
        workbench
                .addCommand(
                        Section.SEARCH_FIND,
                        "Find Selection",
                        editor -> finding().takeSelection(editor))
                .when(() -> workbench
                        .editor()
                        .filter(editor -> !editor.selection().isEmpty())
                        .isPresent())
                .key("Shortcut+F3")
                .inContextMenu();
        add("Ignore Case", () -> ignoreCase.set(!ignoreCase.get())).checkedWhen(ignoreCase::get);
        add("Search in Selection", () -> finding().toggleInSelection())
                .checkedWhen(() -> results.narrowed().isPresent());
    }

    private void addReplacing() {
        workbench
                .addCommand(
                        Section.SEARCH_REPLACE,
                        "Find and Replace\u2026",
                        editor -> finding().open(true))
                .key("Shortcut+R");
        workbench.addEditingCommand(
                Section.SEARCH_REPLACE, "Replace Match", editor -> finding().replace());
        workbench
                .addEditingCommand(
                        Section.SEARCH_REPLACE,
                        "Replace All",
                        editor -> finding().replaceAll())
                .key("Shortcut+Shift+Enter");
    }

    private Command add(String name, Runnable action) {
        return workbench.addCommand(Section.SEARCH_FIND, name, editor -> action.run());
    }

    /** Builds the bar when it is first needed, to keep it out of the start. */
    private Finding finding() {
        if (finding == null) {
            results.addListener(new MatchLights(workbench, results)::repaint);
            finding = new Finding(
                    workbench,
                    results,
                    history,
                    ignoreCase,
                    () -> workbench.bottom().focus(panel));
            finding.openProperty().addListener((observable, was, now) -> updateWanted());
        }
        return finding;
    }

    private Node buildPanel() {
        return new MatchesPanel(workbench, results, panel.showingProperty()).node();
    }

    private void updateWanted() {
        results.setWanted(
                panel.isShowing() || (finding != null && finding.openProperty().get()));
    }
}
