package dev.octavo.ui.region;

import dev.octavo.model.document.Range;
import dev.octavo.model.document.Snapshot;
import dev.octavo.model.region.Operation;
import dev.octavo.model.region.Preview;
import dev.octavo.ui.editor.Editor;
import dev.octavo.ui.workbench.Workbench;
import java.io.IOException;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The pop-over of one {@link Operation}. Its fields are made when it first opens. */
final class OperationForm {
    private final Workbench workbench;
    private final String verb;
    private final String doing;
    private final Function<Fields, Supplier<Operation>> layout;
    private final Fields fields = new Fields();
    private @Nullable Supplier<Operation> reader;

    /**
     * @param doing titles the job, as {@code Padding} does for the verb {@code Pad}
     * @param layout adds the fields, and returns what makes the operation of them
     */
    OperationForm(Workbench workbench, String verb, String doing, Function<Fields, Supplier<Operation>> layout) {
        this.workbench = workbench;
        this.verb = verb;
        this.doing = doing;
        this.layout = layout;
    }

    /** Opens it for the selection, or the whole file without one. */
    void open(Editor editor) {
        open(editor, editor.selectionOrAll(), verb + " " + LiveForm.subject(editor));
    }

    void open(Editor editor, Range range, String title) {
        if (reader == null) {
            reader = layout.apply(fields);
        }
        Snapshot bytes = editor.snapshot();
        LiveForm form = new LiveForm(workbench, editor, fields, title, verb);
        if (!range.isEmpty()) {
            form.before(range);
        }
        form.show(
                reader,
                "After",
                operation -> progress -> after(operation.preview(bytes, range, progress), range),
                operation -> workbench.edit(editor, doing, progress -> operation.edit(bytes, range, progress)));
    }

    private static Glance after(Preview preview, Range before) throws IOException {
        return Glance.of(preview).grownBy(preview.length().orElse(before.length()) - before.length());
    }
}
