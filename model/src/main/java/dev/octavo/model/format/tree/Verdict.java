package dev.octavo.model.format.tree;

import dev.octavo.model.document.Quantities;
import java.util.List;

/**
 * All that is wrong with a file.
 *
 * @param findings by offset; where there are very many, the first of them and one that counts the rest
 * @param repairable how many findings have a routine repair; like the other counts, it includes those not listed
 */
public record Verdict(List<Finding> findings, long errors, long warnings, long repairable) {
    /** Returns the like of {@code 1 error, 2 warnings}. */
    public String describe() {
        String errorCount = Quantities.count(errors, "error", "errors");
        String warningCount = Quantities.count(warnings, "warning", "warnings");
        if (errors == 0) {
            return warnings == 0 ? "No problems" : warningCount;
        }
        return warnings == 0 ? errorCount : errorCount + ", " + warningCount;
    }
}
