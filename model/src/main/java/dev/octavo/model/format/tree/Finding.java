package dev.octavo.model.format.tree;

import dev.octavo.model.document.Edit;
import dev.octavo.model.document.Range;
import java.util.Optional;

/**
 * Something wrong at a place.
 *
 * @param message the fault in a sentence; findings with the same one count as repeats
 * @param detail the numbers or the advice that go with it; may be empty
 */
public record Finding(Severity severity, Range range, String message, String detail, Optional<Repair> repair) {
    public static Finding error(Range range, String message, String detail) {
        return new Finding(Severity.ERROR, range, message, detail, Optional.empty());
    }

    public static Finding warning(Range range, String message, String detail) {
        return new Finding(Severity.WARNING, range, message, detail, Optional.empty());
    }

    public Finding repairedBy(Edit edit, boolean routine) {
        return new Finding(severity, range, message, detail, Optional.of(new Repair(edit, routine)));
    }

    /** Returns the message and the detail together. */
    public String text() {
        return detail.isEmpty() ? message : message + " " + detail;
    }

    /**
     * A way to mend a finding.
     *
     * @param routine false if it is a guess, or could hide damage, and so is made only when asked for by itself
     */
    public record Repair(Edit edit, boolean routine) {}
}
