package dev.octavo.model.format.tree;

import dev.octavo.model.document.Edit;
import dev.octavo.model.document.Progress;
import dev.octavo.model.document.Snapshot;
import dev.octavo.model.input.InputException;
import java.io.IOException;
import java.util.List;

/** Something more that can be said of a part, or done with it. */
public sealed interface Trait {
    /** What the part is for, and what the marks in its name say. */
    record Explanation(String purpose, List<Note> notes) implements Trait {}

    /** The part's colours, as RGB. */
    record Swatches(List<Integer> colours) implements Trait {}

    /** The part can be taken out by this edit. */
    record Removable(Edit edit) implements Trait {}

    /** The part holds data that can be opened by itself, inflated if it is compressed. */
    record Payload(Extraction extraction) implements Trait {}

    /**
     * The part's value can be typed anew.
     *
     * @param current the value as it would be typed
     * @param hint what may be typed
     * @param prose whether it may run over several lines
     */
    record Editable(String current, String hint, boolean prose, Encoder encoder, Rewriter rewriter) implements Trait {
        /** Returns the edit that stores what was typed, with whatever must follow it. */
        public Edit edit(String typed, Progress progress) throws IOException {
            return rewriter.store(Snapshot.of(encoder.encode(typed)), progress);
        }
    }

    record Note(String mark, String meaning) {}

    @FunctionalInterface
    interface Extraction {
        /** Throws {@link InputException} if the data is damaged, or of a kind that cannot be read. */
        Snapshot extract(Progress progress) throws IOException;
    }

    @FunctionalInterface
    interface Encoder {
        /** Throws {@link InputException} at what the field cannot hold. */
        byte[] encode(String typed);
    }

    @FunctionalInterface
    interface Rewriter {
        Edit store(Snapshot bytes, Progress progress) throws IOException;
    }
}
