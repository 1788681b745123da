package dev.octavo.model.document;

import java.util.List;

/**
 * What one action of the user does to a snapshot, and so one undo step.
 *
 * @param name the action as a menu words it after "Undo": {@code Pad}, {@code Replace All}
 * @param replacements in ascending order without overlap, all in the offsets from before the edit; none if there is
 *     nothing to do
 * @param selection what to select afterwards, in the offsets from after the edit; empty for a bare caret
 */
public record Edit(String name, List<Replacement> replacements, Range selection) {
    public Edit {
        replacements = replacements.stream()
                .filter(each -> !each.range().isEmpty() || !each.bytes().isEmpty())
                .toList();
        for (int i = 1; i < replacements.size(); i++) {
            if (replacements.get(i).range().start()
                    < replacements.get(i - 1).range().end()) {
                throw new IllegalArgumentException(
                        "Replacements out of order at " + replacements.get(i).range());
            }
        }
    }

    /** Returns the edit that replaces one range and selects the new bytes. */
    public static Edit replace(String name, Range range, Snapshot bytes) {
        return new Edit(name, List.of(new Replacement(range, bytes)), Range.ofLength(range.start(), bytes.size()));
    }

    public Edit selecting(Range other) {
        return new Edit(name, replacements, other);
    }

    public boolean changesNothing() {
        return replacements.isEmpty();
    }

    public Snapshot applyTo(Snapshot before) {
        Snapshot after = before;
        for (int i = replacements.size() - 1; i >= 0; i--) {
            after = after.replace(
                    replacements.get(i).range(), replacements.get(i).bytes());
        }
        return after;
    }
}
