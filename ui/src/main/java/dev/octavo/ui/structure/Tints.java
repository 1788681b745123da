package dev.octavo.ui.structure;

import dev.octavo.model.format.tree.Finding;
import dev.octavo.model.format.tree.Outline;
import dev.octavo.model.format.tree.Role;
import dev.octavo.model.format.tree.Severity;
import dev.octavo.ui.editor.Highlight;
import dev.octavo.ui.editor.Highlights;
import dev.octavo.ui.editor.Hue;
import java.util.ArrayList;
import java.util.List;

/** The layers of highlights that show a structure in the panes. */
final class Tints {
    private Tints() {}

    static Highlights ofParts(Outline parts) {
        return (range, limit) -> {
            List<Highlight> found = new ArrayList<>();
            int first = parts.indexAt(Math.max(range.start(), parts.range().start()));
            for (int i = first;
                    i >= 0
                            && i < parts.size()
                            && found.size() < limit
                            && parts.range(i).overlaps(range);
                    i++) {
                found.add(new Highlight(parts.range(i), hue(parts, i), Highlight.Style.TINT));
            }
            return found;
        };
    }

    static Highlights ofFindings(List<Finding> findings) {
        return (range, limit) -> findings.stream()
                .filter(finding -> finding.range().start() <= range.end()
                        && finding.range().end() >= range.start())
                .limit(limit)
                .map(finding -> new Highlight(
                        finding.range(),
                        finding.severity() == Severity.ERROR ? Hue.RED : Hue.AMBER,
                        Highlight.Style.UNDERLINE))
                .toList();
    }

    /** A role has its hue. In a run of parts with one role every other part has a second, so that the borders show. */
    static Hue hue(Outline parts, int index) {
        Role role = parts.role(index);
        boolean inRun = (index > 0 && parts.role(index - 1) == role)
                || (index + 1 < parts.size() && parts.role(index + 1) == role);
        boolean second = inRun && index % 2 == 1;
        return switch (role) {
            case FRAME -> Hue.GREY;
            case HEADER -> second ? Hue.TEAL : Hue.BLUE;
            case COLOUR -> second ? Hue.GREEN : Hue.TEAL;
            case TABLE -> second ? Hue.BLUE : Hue.PURPLE;
            case DISPLAY -> second ? Hue.TEAL : Hue.GREEN;
            case TEXT -> second ? Hue.ORANGE : Hue.AMBER;
            case DATA -> second ? Hue.PURPLE : Hue.PINK;
            case UNKNOWN -> second ? Hue.GREY : Hue.ORANGE;
        };
    }
}
