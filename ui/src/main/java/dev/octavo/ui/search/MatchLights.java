package dev.octavo.ui.search;

import dev.octavo.model.document.Range;
import dev.octavo.model.search.Matches;
import dev.octavo.ui.editor.Editor;
import dev.octavo.ui.editor.Highlight;
import dev.octavo.ui.editor.Highlights;
import dev.octavo.ui.editor.Hue;
import dev.octavo.ui.kit.Jobs;
import dev.octavo.ui.kit.Lookups;
import dev.octavo.ui.workbench.Workbench;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Lights the matches in the panes, over a tint for a narrowed search. Where the search has not yet come as far as the
 * view, the view is searched by itself.
 */
final class MatchLights {
    private final Workbench workbench;
    private final Results results;
    private final Jobs.Slot peeking;
    private final Lookups<List<Range>> inView;
    private @Nullable Editor lit;
    private @Nullable Peek peek;

    MatchLights(Workbench workbench, Results results) {
        this.workbench = workbench;
        this.results = results;
        inView = new Lookups<>(workbench.jobs(), this::repaint);
        workbench.pages().addCloseListener(closed -> inView.forget());
        peeking = workbench.jobs().slot();
    }

    void repaint() {
        Editor front = workbench.editor().orElse(null);
        boolean wanted = results.matches().isPresent() || results.narrowed().isPresent();
        if (lit != null && !(wanted && lit.equals(front))) {
            lit.highlights().remove(Highlights.Layer.MATCHES);
            peeking.cancel();
            peek = null;
        }
        lit = wanted ? front : null;
        if (wanted && front != null) {
            front.highlights().put(Highlights.Layer.MATCHES, (range, limit) -> highlights(front, range, limit));
        }
    }

    private List<Highlight> highlights(Editor editor, Range range, int limit) {
        Stream<Matches> matches = results.matches().stream();
        if (!range.equals(editor.viewport().range(editor.size()))) {
            // The overview strip asks this about every part of the file, so nothing may be read for it.
            return matches.flatMap(each -> each.firstRoughly(range).stream())
                    .map(MatchLights::box)
                    .toList();
        }
        Stream<Highlight> tint = results
                .narrowed()
                .filter(range::overlaps)
                .map(scope -> new Highlight(scope, Hue.GREY, Highlight.Style.TINT))
                .stream();
        return Stream.concat(
                        tint,
                        matches.flatMap(each -> matchesIn(each, range).stream()).map(MatchLights::box))
                .limit(limit)
                .toList();
    }

    private static Highlight box(Range match) {
        return new Highlight(match, Hue.AMBER, Highlight.Style.BOX);
    }

    private List<Range> matchesIn(Matches matches, Range view) {
        boolean ahead = matches.search().scope().clamp(view.end()) > matches.searchedTo();
        if (ahead && results.problem().isEmpty()) {
            return peekAt(matches, view);
        }
        try {
            return inView.get(matches, view, progress -> matches.overlapping(view, progress))
                    .orElse(List.of());
        } catch (IOException unreadable) {
            // The panes, which show the same bytes, tell of it.
            return List.of();
        }
    }

    private List<Range> peekAt(Matches matches, Range view) {
        List<Range> known = peek != null && peek.matches().equals(matches) ? peek.found() : List.of();
        if (peek == null || !peek.matches().equals(matches) || !peek.view().equals(view)) {
            peek = new Peek(matches, view, known);
            peeking.quietly(progress -> matches.search().around(view, progress), found -> {
                        peek = new Peek(matches, view, found);
                        repaint();
                    })
                    // The whole search meets the same trouble when it gets here, and tells of it.
                    .onFailure(failure -> {});
        }
        return known.stream().filter(view::overlaps).toList();
    }

    private record Peek(Matches matches, Range view, List<Range> found) {}
}
