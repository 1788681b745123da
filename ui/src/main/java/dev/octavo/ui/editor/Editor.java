package dev.octavo.ui.editor;

import dev.octavo.model.document.Change;
import dev.octavo.model.document.Document;
import dev.octavo.model.document.Edit;
import dev.octavo.model.document.Range;
import dev.octavo.model.document.Snapshot;
import dev.octavo.ui.kit.Jobs;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableMap;
import org.jspecify.annotations.Nullable;

/**
 * The state of one tab: a document, and the user's place in it. Panes and panels watch it and never call each other.
 * While an edit is being announced the selection may still be the old one, but it always lies within the snapshot.
 */
public final class Editor {
    private final Document document;
    private final StringProperty name;
    private final ObjectProperty<@Nullable Path> path = new SimpleObjectProperty<>();
    private final ObjectProperty<Snapshot> snapshot;
    private final BooleanProperty modified = new SimpleBooleanProperty();
    private final BooleanProperty readOnly = new SimpleBooleanProperty();
    private final StringProperty busyWith = new SimpleStringProperty("");
    private final BooleanProperty inserting = new SimpleBooleanProperty();
    private final ObjectProperty<Pane> pane = new SimpleObjectProperty<>(Pane.HEX);
    private final ObjectProperty<Selection> selection = new SimpleObjectProperty<>(Selection.at(0));
    private final ObjectProperty<Viewport> viewport = new SimpleObjectProperty<>(new Viewport(0, 1, 16));
    private final ObservableMap<Highlights.Layer, Highlights> highlights =
            FXCollections.observableMap(new EnumMap<>(Highlights.Layer.class));
    private final Set<String> drafts = new TreeSet<>();
    private Optional<String> whyFrozen = Optional.empty();
    private boolean laidOut;

    public Editor(String name, Document document) {
        this.name = new SimpleStringProperty(name);
        this.document = document;
        snapshot = new SimpleObjectProperty<>(document.snapshot());
        modified.set(document.isModified());
        document.addListener(this::follow);
    }

    /** Returns the document, to listen to or to reset. Edit through {@link #apply}. */
    public Document document() {
        return document;
    }

    public StringProperty nameProperty() {
        return name;
    }

    public String name() {
        return name.get();
    }

    /** Holds the file that the document belongs to, once it has one. */
    public ObjectProperty<@Nullable Path> pathProperty() {
        return path;
    }

    public Optional<Path> path() {
        return Optional.ofNullable(path.get());
    }

    public Snapshot snapshot() {
        return document.snapshot();
    }

    public ReadOnlyObjectProperty<Snapshot> snapshotProperty() {
        return snapshot;
    }

    public long size() {
        return snapshot().size();
    }

    public ReadOnlyBooleanProperty modifiedProperty() {
        return modified;
    }

    public boolean isModified() {
        return modified.get();
    }

    /** Returns the titles of the panels that hold edits for this editor which are not yet applied. Each adds its own. */
    public Set<String> drafts() {
        return drafts;
    }

    public void markSaved() {
        document.markSaved();
        modified.set(false);
    }

    public void markUnsaved() {
        document.markUnsaved();
        modified.set(true);
    }

    public BooleanProperty readOnlyProperty() {
        return readOnly;
    }

    /** Holds the title of a job, such as a save, during which the bytes must not change; else nothing. */
    public StringProperty busyWithProperty() {
        return busyWith;
    }

    public boolean isEditable() {
        return whyNotEditable().isEmpty();
    }

    /** Refuses edits for good, with this reason: the editor shows a copy that nothing would save. */
    public void freeze(String reason) {
        whyFrozen = Optional.of(reason);
        readOnly.set(true);
    }

    public Optional<String> whyNotEditable() {
        if (whyFrozen.isPresent()) {
            return whyFrozen;
        }
        if (readOnly.get()) {
            return Optional.of(name() + " is read-only. Edit \u203A Read-Only changes that.");
        }
        return whyBusy();
    }

    /** Returns what to tell a user who must wait for the job that holds the bytes still, if one does. */
    public Optional<String> whyBusy() {
        return busyWith.get().isEmpty() ? Optional.empty() : Optional.of(Jobs.underWay(busyWith.get()));
    }

    public BooleanProperty insertingProperty() {
        return inserting;
    }

    public boolean isInserting() {
        return inserting.get();
    }

    public ObjectProperty<Pane> paneProperty() {
        return pane;
    }

    public Pane pane() {
        return pane.get();
    }

    public ReadOnlyObjectProperty<Selection> selectionProperty() {
        return selection;
    }

    /** Returns the selected bytes; for a bare caret, the empty range at it. */
    public Range selection() {
        return selection.get().range().clampTo(snapshot().range());
    }

    /** Returns the offset that panels describe: the caret, or the start of the selection. It may equal the size. */
    public long offset() {
        return selection().start();
    }

    /** Returns what region operations work on. */
    public Range selectionOrAll() {
        return selection().isEmpty() ? snapshot().range() : selection();
    }

    /** Returns what Copy takes. It is empty only past the last byte. */
    public Range selectionOrByte() {
        return selection().isEmpty() && offset() < size() ? Range.ofLength(offset(), 1) : selection();
    }

    /** Selects as much of the range as exists, or puts the caret at an empty one, and brings it into view. */
    public void select(Range range) {
        Range within = range.clampTo(snapshot().range());
        selection.set(Selection.of(within));
        reveal(within);
    }

    /** Sets the selection, and scrolls no further than it takes to keep its moving end in view. */
    public void move(Selection to) {
        selection.set(to);
        viewport.set(viewport().following(to.lead(), size()));
    }

    public void reveal(Range range) {
        viewport.set(viewport().revealing(range, size()));
    }

    public ReadOnlyObjectProperty<Viewport> viewportProperty() {
        return viewport;
    }

    public Viewport viewport() {
        return viewport.get();
    }

    public void scrollTo(long topRow) {
        viewport.set(viewport().scrolledTo(topRow, size()));
    }

    /** Returns the layers to draw. Put a layer again, as a new object, to have it repainted. */
    public ObservableMap<Highlights.Layer, Highlights> highlights() {
        return highlights;
    }

    /** Makes the edit one undo step and selects its result. The editor must be {@linkplain #isEditable editable}. */
    public void apply(Edit edit) {
        requireEditable();
        document.apply(edit, selection());
        select(edit.selection());
    }

    public void undo() {
        requireEditable();
        select(document.undo());
    }

    public void redo() {
        requireEditable();
        select(document.redo());
    }

    /** Applies one keystroke's edit, as part of the last undo step if it continues a run. */
    void type(Edit edit, boolean lowNibble, boolean continuesRun) {
        requireEditable();
        if (continuesRun) {
            document.extend(edit, selection());
        } else {
            document.apply(edit, selection());
        }
        long caret = edit.selection().start();
        move(new Selection(caret, caret, lowNibble));
    }

    /** Takes the view's size. A selection made before the first layout, or one in view until now, is kept in view. */
    void resize(int rows, int bytesPerRow) {
        Viewport before = viewport();
        if (laidOut && rows == before.rows() && bytesPerRow == before.bytesPerRow()) {
            return;
        }
        long lead = selection.get().lead();
        if (!laidOut) {
            viewport.set(new Viewport(0, rows, bytesPerRow).revealing(selection(), size()));
        } else if (before.following(lead, size()).equals(before)) {
            viewport.set(before.resized(rows, bytesPerRow, size()).following(lead, size()));
        } else {
            viewport.set(before.resized(rows, bytesPerRow, size()));
        }
        laidOut = true;
    }

    private void requireEditable() {
        if (!isEditable()) {
            throw new IllegalStateException(whyNotEditable().orElseThrow());
        }
    }

    private void follow(Change change) {
        if (selection.get().range().end() > size()) {
            selection.set(Selection.of(selection()));
        }
        scrollTo(viewport().topRow());
        snapshot.set(document.snapshot());
        modified.set(document.isModified());
    }
}
