package dev.octavo.model.format.tree;

import dev.octavo.model.document.Edit;
import dev.octavo.model.document.EditBuilder;
import dev.octavo.model.document.Progress;
import dev.octavo.model.document.Quantities;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * What a format found in some bytes. All offsets are those of the whole snapshot. Any thread may use it.
 *
 * @param title the kind of file in words: {@code PNG image}
 * @param facts what sums the file up: {@code 48 × 48}, {@code 7 chunks}
 * @param parts the top of the tree; they follow one another without gaps
 */
public record Structure(Format format, Input input, String title, List<String> facts, Outline parts, Verdict verdict) {
    public List<Finding> findings() {
        return verdict.findings();
    }

    /** Returns the facts and the size in one line. */
    public String summary() {
        List<String> all = new ArrayList<>(facts);
        all.add(Quantities.size(parts.range().length()));
        return String.join(" · ", all);
    }

    /** Returns one edit that makes every routine repair, whether its finding is listed or only counted. */
    public Edit repairAll(Progress progress) throws IOException {
        try (EditBuilder repairs = new EditBuilder(input.snapshot(), input.range())) {
            format.read(new Reading(format, input, progress, repairs::add));
            return repairs.finish("Repair All");
        }
    }
}
