package dev.octavo.ui.files;

import dev.octavo.model.document.Document;
import dev.octavo.model.document.Snapshot;
import dev.octavo.model.storage.Failures;
import dev.octavo.model.storage.OpenFile;
import dev.octavo.model.storage.Recorder;
import dev.octavo.ui.editor.Editor;
import dev.octavo.ui.workbench.PerEditor;
import dev.octavo.ui.workbench.Workbench;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import javafx.stage.WindowEvent;

/** Gives each editor that has a tab its {@link Backing}, whichever feature opened it. */
final class Backings {
    private final Workbench workbench;
    private final PerEditor<Backing> open;

    /** Those of closed tabs too, for as long as a thread is still removing their journals. */
    private final Set<Recorder> recorders = Collections.newSetFromMap(new WeakHashMap<>());

    Backings(Workbench workbench) {
        this.workbench = workbench;
        open = new PerEditor<>(workbench.pages(), Backing::close);
        workbench.pages().addOpenListener(this::add);
        workbench
                .statuses()
                .add(workbench
                        .editorProperty()
                        .flatMap(editor -> of(editor).map(Backing::status).orElse(null))
                        .orElse(""));
        workbench.stage().addEventHandler(WindowEvent.WINDOW_HIDDEN, event -> recorders.forEach(Backings::stop));
    }

    /** Returns nothing for an editor without a tab of its own, such as one side of a comparison. */
    Optional<Backing> of(Editor editor) {
        return open.of(editor);
    }

    Optional<Backing> active() {
        return open.inFront();
    }

    List<Backing> all() {
        return open.all();
    }

    Set<OpenFile> files() {
        return all().stream().flatMap(backing -> backing.file().stream()).collect(Collectors.toSet());
    }

    /** Returns a search, for a job's thread, among the tabs open now for the one that shows a path. */
    Function<Path, Optional<Backing>> finder() {
        Map<OpenFile, Backing> files = new LinkedHashMap<>();
        all().forEach(backing -> backing.file().ifPresent(file -> files.put(file, backing)));
        return path -> files.keySet().stream()
                .filter(file -> file.isAt(path))
                .findFirst()
                .map(files::get);
    }

    /** Opens a tab for a file. */
    Backing show(OpenFile file) {
        Backing backing = add(new Editor(Names.of(file.path()), new Document(file.saved())));
        backing.attach(file);
        workbench.pages().show(backing.editor());
        return backing;
    }

    /** Opens an empty tab that has no file yet. */
    Backing show(String name) {
        return add(workbench.open(name, Snapshot.EMPTY));
    }

    /** Returns whether a tab is free for a job that holds it; if not, tells the user why. */
    boolean isFree(Editor editor) {
        editor.whyBusy().ifPresent(workbench.notices()::refuse);
        return editor.whyBusy().isEmpty();
    }

    private Backing add(Editor editor) {
        Backing backing = open.computeIfAbsent(editor, key -> new Backing(key, workbench.notices()));
        recorders.add(backing.recorder());
        return backing;
    }

    private static void stop(Recorder recorder) {
        try {
            recorder.stop();
        } catch (IOException failure) {
            System.err.println("octavo: " + Failures.describe(failure));
        }
    }
}
