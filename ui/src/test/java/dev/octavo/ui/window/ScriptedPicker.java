package dev.octavo.ui.window;

import dev.octavo.ui.kit.FilePicker;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/** Gives the answers that a test has queued, and then cancels. */
public final class ScriptedPicker implements FilePicker {
    private final Queue<Path> answers = new ConcurrentLinkedQueue<>();

    public void willAnswer(Path path) {
        answers.add(path);
    }

    @Override
    public List<Path> openMany(String title, Path near) {
        return open(title, near).stream().toList();
    }

    @Override
    public Optional<Path> open(String title, Path near) {
        return Optional.ofNullable(answers.poll());
    }

    @Override
    public Optional<Path> save(String title, Path near, String suggestedName) {
        return open(title, near);
    }

    @Override
    public Optional<Path> folder(String title, Path near) {
        return open(title, near);
    }
}
