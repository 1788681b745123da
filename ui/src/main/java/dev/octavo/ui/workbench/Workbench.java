package dev.octavo.ui.workbench;

import dev.octavo.model.document.Document;
import dev.octavo.model.document.Edit;
import dev.octavo.model.document.Snapshot;
import dev.octavo.ui.commands.Command;
import dev.octavo.ui.commands.Commands;
import dev.octavo.ui.commands.Section;
import dev.octavo.ui.editor.Editor;
import dev.octavo.ui.editor.EditorView;
import dev.octavo.ui.kit.Dialogs;
import dev.octavo.ui.kit.FilePicker;
import dev.octavo.ui.kit.Form;
import dev.octavo.ui.kit.Job;
import dev.octavo.ui.kit.Jobs;
import dev.octavo.ui.kit.Notices;
import dev.octavo.ui.kit.Work;
import dev.octavo.ui.settings.Preferences;
import dev.octavo.ui.settings.Settings;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.scene.Node;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;

/** All that a feature may use of the window. A feature is a class that takes one and adds its commands and panels. */
public final class Workbench {
    private final Stage stage;
    private final Preferences preferences;
    private final Settings settings;
    private final FilePicker picker;
    private final Notices notices = new Notices();
    private final Dialogs dialogs = new Dialogs();
    private final Commands commands = new Commands(dialogs::isOpen);
    private final Jobs jobs = new Jobs(notices);
    private final Pages pages = new Pages(this::viewOf);
    private final PerEditor<Set<Job>> tabJobs = new PerEditor<>(pages, running -> running.forEach(Job::cancel));
    private final Dock side;
    private final Dock bottom;
    private final ObservableList<Node> bars = FXCollections.observableArrayList();
    private final List<ObservableValue<String>> statuses = new ArrayList<>();
    private Supplier<Node> formAnchor;

    public Workbench(Stage stage, Preferences preferences, FilePicker picker) {
        this.stage = stage;
        this.preferences = preferences;
        this.picker = picker;
        settings = Settings.in(preferences);
        side = new Dock("dock.side", 330, preferences, commands, Section.VIEW_SIDE_PANELS);
        bottom = new Dock("dock.bottom", 190, preferences, commands, Section.VIEW_BOTTOM_PANELS);
        formAnchor = () -> stage.getScene().getRoot();
    }

    /** Returns the window, for its focus and its drops. WINDOW_HIDDEN comes once, when Octavo ends in good order. */
    public Stage stage() {
        return stage;
    }

    public Preferences preferences() {
        return preferences;
    }

    public Settings settings() {
        return settings;
    }

    public FilePicker picker() {
        return picker;
    }

    public Commands commands() {
        return commands;
    }

    public Notices notices() {
        return notices;
    }

    public Dialogs dialogs() {
        return dialogs;
    }

    public Jobs jobs() {
        return jobs;
    }

    public Pages pages() {
        return pages;
    }

    public Dock side() {
        return side;
    }

    public Dock bottom() {
        return bottom;
    }

    /** Returns the strips that show between the tabs and the panes, such as the find bar. */
    public ObservableList<Node> bars() {
        return bars;
    }

    /** Returns the texts that features add to the status bar. An empty one takes no room. */
    public List<ObservableValue<String>> statuses() {
        return statuses;
    }

    /**
     * Holds the editor in front, or null. To follow one of its properties from tab to tab, use {@code flatMap} and keep
     * the result in a field.
     */
    public ObservableValue<@Nullable Editor> editorProperty() {
        return pages.activeEditor();
    }

    public Optional<Editor> editor() {
        return Optional.ofNullable(pages.activeEditor().getValue());
    }

    /** Adds a command that acts on the editor in front, and is enabled while there is one. */
    public Command addCommand(Section section, String name, Consumer<Editor> action) {
        return commands.add(new Command(section, name, () -> editor().ifPresent(action)))
                .when(() -> editor().isPresent());
    }

    /** As {@link #addCommand}, for a command that changes bytes and so needs an editable editor. */
    public Command addEditingCommand(Section section, String name, Consumer<Editor> action) {
        return addCommand(section, name, action).unless(() -> editor().flatMap(Editor::whyNotEditable));
    }

    /** Opens bytes that belong to no file in a new tab. */
    public Editor open(String name, Snapshot bytes) {
        Editor editor = new Editor(name, new Document(bytes));
        pages.show(editor);
        return editor;
    }

    /** Returns whether the editor may be changed now; if not, tells the user why. */
    public boolean mayEdit(Editor editor) {
        editor.whyNotEditable().ifPresent(notices::refuse);
        return editor.isEditable();
    }

    /** Works out an edit in the background and applies it, unless the editor refuses edits. */
    public void edit(Editor editor, String title, Work<Edit> work) {
        if (mayEdit(editor)) {
            runHolding(editor, title, work, edit -> {
                if (edit.changesNothing()) {
                    notices.refuse(edit.name() + " changed nothing.");
                } else if (mayEdit(editor)) {
                    editor.apply(edit);
                }
            });
        }
    }

    /** Ties a job to a tab, without which its result is of no use. */
    public void cancelOnClose(Editor editor, Job job) {
        Set<Job> running = tabJobs.computeIfAbsent(editor, key -> new HashSet<>());
        running.add(job);
        job.whenEnded(() -> running.remove(job));
    }

    /** Runs a job during which the editor's bytes stay as they are. They may change again when the result comes. */
    public <T> Job runHolding(Editor editor, String title, Work<T> work, Consumer<T> onResult) {
        editor.busyWithProperty().set(title);
        return jobs.run(title, work, onResult)
                .whenEnded(() -> editor.busyWithProperty().set(""));
    }

    /**
     * Shows a form beneath the toolbar button of the command that is running, or else beneath the toolbar. It closes if
     * the bytes that it was made for change, as they can when a job ends.
     */
    public void show(Form form) {
        form.onClose(
                editorProperty().flatMap(Editor::snapshotProperty).subscribe((was, now) -> form.close())::unsubscribe);
        form.show(formAnchor.get());
    }

    public void setFormAnchor(Supplier<Node> anchor) {
        formAnchor = anchor;
    }

    /** Does nothing behind a dialog, which keeps the focus. */
    public void focusPanes() {
        pages.active()
                .filter(page -> !dialogs.isOpen())
                .ifPresent(page -> page.view().requestFocus());
    }

    /** Closes every tab, asking about unsaved edits, and then the window. It refuses while a file is being written. */
    public void quit() {
        jobs.titled().stream()
                .filter(Job::isCommitting)
                .findFirst()
                .ifPresentOrElse(job -> notices.refuse(Jobs.underWay(job.title())), () -> pages.closeAll(stage::hide));
    }

    private EditorView viewOf(Editor editor) {
        return new EditorView(editor, settings, notices::refuse);
    }
}
