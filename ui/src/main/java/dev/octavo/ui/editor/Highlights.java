package dev.octavo.ui.editor;

import dev.octavo.model.document.Range;
import java.util.List;

/** One layer of highlights. It is asked on the UI thread at each repaint, so it answers from memory, by search. */
@FunctionalInterface
public interface Highlights {
    Highlights NONE = (range, limit) -> List.of();

    /** Who draws, from the bottom up. */
    enum Layer {
        STRUCTURE,
        PIECES,
        DIFFERENCES,
        BOOKMARKS,
        MATCHES,
        FINDINGS
    }

    /** Returns the highlights that touch the range, in order, but no more than {@code limit}. */
    List<Highlight> in(Range range, int limit);
}
