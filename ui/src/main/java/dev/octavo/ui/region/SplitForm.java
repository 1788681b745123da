package dev.octavo.ui.region;

import dev.octavo.model.document.Progress;
import dev.octavo.model.document.Quantities;
import dev.octavo.model.document.Range;
import dev.octavo.model.document.Snapshot;
import dev.octavo.model.region.Pieces;
import dev.octavo.model.region.Preview;
import dev.octavo.model.region.Split;
import dev.octavo.ui.editor.Editor;
import dev.octavo.ui.workbench.Workbench;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The pop-over that asks how to split, and shows the first pieces as that is typed. */
final class SplitForm {
    private static final int PIECES_SHOWN = 4;

    /** Only so much is split as the user types, so that the count is quick on any file. */
    private static final long MOST_SPLIT = 16 << 20;

    private final Workbench workbench;
    private final BiConsumer<Editor, Split> action;
    private final Fields fields = new Fields();
    private @Nullable Supplier<Split> reader;

    SplitForm(Workbench workbench, BiConsumer<Editor, Split> action) {
        this.workbench = workbench;
        this.action = action;
    }

    void open(Editor editor) {
        if (reader == null) {
            reader = Layouts.split(fields);
        }
        Snapshot bytes = editor.snapshot();
        Range range = editor.selectionOrAll();
        new LiveForm(workbench, editor, fields, "Split " + LiveForm.subject(editor), "Split")
                .before(range)
                .show(
                        reader,
                        "After",
                        split -> progress -> forecast(split, bytes, range, progress),
                        split -> action.accept(editor, split));
    }

    private static Glance forecast(Split split, Snapshot bytes, Range range, Progress progress) throws IOException {
        Range head = Range.ofLength(range.start(), Math.min(range.length(), MOST_SPLIT));
        Pieces pieces = split.pieces(bytes, head).collect(progress);
        List<String> lines = new ArrayList<>();
        for (int number = 0; number < Math.min(PIECES_SHOWN, pieces.size()); number++) {
            Range piece = pieces.get(number);
            boolean cut = piece.end() == head.end() && !head.equals(range);
            OptionalLong length = cut ? OptionalLong.empty() : OptionalLong.of(piece.length());
            lines.add(new Preview(bytes.slice(piece), length).notation(Glance.WIDTH));
        }
        if (pieces.size() > PIECES_SHOWN) {
            lines.add("…");
        }
        String count = Quantities.count(pieces.size(), "piece", "pieces");
        String summary = head.equals(range) ? count : count + " in the first " + Quantities.size(MOST_SPLIT);
        return new Glance(summary, String.join("\n", lines));
    }
}
