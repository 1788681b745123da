package dev.octavo.ui.files;

import dev.octavo.model.document.Quantities;
import dev.octavo.model.storage.OutsideChange;
import dev.octavo.model.storage.Salvage;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * What other programs have done that a save must not pass over in silence.
 *
 * @param change to the file about to be written
 * @param salvage present if some of the bytes to be saved are no longer as they were read
 */
record Conflict(OutsideChange change, Optional<Salvage> salvage) {
    static final Conflict NONE = new Conflict(OutsideChange.NONE, Optional.empty());

    boolean overwrites() {
        return change != OutsideChange.NONE && change != OutsideChange.DELETED;
    }

    /** Returns whether this is no worse than what the user has agreed to. */
    boolean isCoveredBy(Conflict agreed) {
        return (!overwrites() || agreed.overwrites())
                && agreed.sources().containsAll(sources())
                && lost() <= agreed.lost();
    }

    String title(String name) {
        return overwrites() ? "Overwrite the changes to " + name + "?" : "Save with another program's changes?";
    }

    String message(String name) {
        List<String> sentences = new ArrayList<>();
        if (overwrites()) {
            sentences.add(change.describe(name));
        }
        if (salvage.isEmpty()) {
            sentences.add("Saving replaces those changes with the bytes in this tab.");
            return String.join(" ", sentences);
        }
        sentences.add("Octavo reads the bytes you have not edited from " + Names.list(sources())
                + ", and has no copy of them from before another program wrote there.");
        sentences.add("Your edits will be saved with those bytes as they are now.");
        if (lost() > 0) {
            sentences.add("The file no longer holds " + Quantities.bytes(lost()) + " of them, which will be left out.");
        }
        return String.join(" ", sentences);
    }

    private List<Path> sources() {
        return salvage.map(Salvage::files).orElse(List.of());
    }

    private long lost() {
        return salvage.map(Salvage::lost).orElse(0L);
    }
}
