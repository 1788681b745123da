package dev.octavo.ui.region;

import dev.octavo.model.document.Range;
import dev.octavo.model.document.Snapshot;
import dev.octavo.model.input.InputException;
import dev.octavo.ui.editor.Editor;
import dev.octavo.ui.kit.Form;
import dev.octavo.ui.kit.Problems;
import dev.octavo.ui.kit.Widgets;
import dev.octavo.ui.kit.Work;
import dev.octavo.ui.workbench.Workbench;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.beans.property.BooleanProperty;
import javafx.scene.layout.VBox;

/** A pop-over that shows, as its fields change, what applying it would do. */
final class LiveForm {
    private final Workbench workbench;
    private final Editor editor;
    private final Fields fields;
    private final Form form;
    private final VBox glances = Widgets.styled(new VBox(), "glances");

    LiveForm(Workbench workbench, Editor editor, Fields fields, String title, String verb) {
        this.workbench = workbench;
        this.editor = editor;
        this.fields = fields;
        form = new Form(title, verb);
    }

    /** Returns how a title names what region operations work on. */
    static String subject(Editor editor) {
        return editor.selection().isEmpty() ? "the whole file" : "the selection, " + editor.selection();
    }

    /** Shows a range as it is now, above the outcome. */
    LiveForm before(Range range) {
        GlanceView before = new GlanceView("Before", workbench.jobs());
        Snapshot bytes = editor.snapshot();
        before.show(progress -> Glance.of(bytes, range), () -> {});
        glances.getChildren().add(before.node());
        return this;
    }

    /**
     * Opens the pop-over.
     *
     * @param reader makes a request of the complete fields, or throws {@link InputException} if they do not go together
     * @param forecast gives the work that tells a request's outcome, which is shown under the caption
     */
    <T> void show(Supplier<T> reader, String caption, Function<T, Work<Glance>> forecast, Consumer<T> action) {
        GlanceView after = new GlanceView(caption, workbench.jobs());
        glances.getChildren().add(after.node());
        Runnable update = () -> update(after, () -> forecast.apply(reader.get()));
        fields.addTo(form, update);
        form.wide(glances).onApply(() -> action.accept(reader.get())).onClose(() -> {
            after.cancel();
            fields.detach();
        });
        update.run();
        workbench.show(form);
    }

    private void update(GlanceView after, Supplier<Work<Glance>> forecast) {
        BooleanProperty valid = form.validProperty();
        valid.set(false);
        if (!fields.areComplete()) {
            after.show(Glance.NOTHING);
            return;
        }
        try {
            after.show(forecast.get(), () -> valid.set(false));
            valid.set(true);
        } catch (InputException fault) {
            after.showProblem(Problems.describe(fault));
        }
    }
}
