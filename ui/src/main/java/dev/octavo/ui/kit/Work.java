package dev.octavo.ui.kit;

import dev.octavo.model.document.Progress;
import java.io.IOException;

/** What a job does on its own thread. It touches no control and no document: it is handed snapshots. */
@FunctionalInterface
public interface Work<T> {
    T run(Progress progress) throws IOException;
}
