package dev.octavo.ui.structure;

import dev.octavo.model.document.Snapshot;
import dev.octavo.model.format.png.PngEdits;
import dev.octavo.model.format.tree.Part;
import dev.octavo.model.format.tree.Structure;
import dev.octavo.model.format.tree.Trait;
import dev.octavo.model.input.InputException;
import dev.octavo.ui.editor.Editor;
import dev.octavo.ui.kit.Form;
import dev.octavo.ui.kit.Widgets;
import dev.octavo.ui.workbench.Workbench;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;

/** The pop-overs that edit a field and add a text chunk. */
final class Forms {
    private static final String NEW_LINE = "Shift+Enter starts a new line.";

    private Forms() {}

    static void editField(Workbench workbench, Editor editor, Part part) {
        Trait.Editable field = part.trait(Trait.Editable.class).orElseThrow();
        TextInputControl input = field.prose() ? textArea() : Widgets.styled(new TextField(), "mono");
        input.setText(field.current());
        input.setAccessibleText(part.name());
        Form form = new Form("Edit " + part.name(), "Apply").wide(input);
        String hint = field.hint() + "." + (field.prose() ? " " + NEW_LINE : "");
        form.wide(echo(form, hint, () -> field.encoder().encode(input.getText()), input));
        workbench.show(form.onApply(() -> {
            String typed = input.getText();
            if (!typed.equals(field.current())) {
                workbench.edit(editor, "Editing", progress -> field.edit(typed, progress));
            }
        }));
        input.selectAll();
    }

    static void addText(Workbench workbench, Editor editor, Structure png) {
        TextField keyword = new TextField("Comment");
        keyword.setAccessibleText("Keyword");
        TextArea text = textArea();
        text.setAccessibleText("Text");
        Form form =
                new Form("Add a text chunk", "Add").field("Keyword", keyword).field("Text", text);
        String hint = "The usual keywords are " + String.join(", ", PngEdits.KEYWORDS) + ". " + NEW_LINE;
        form.wide(echo(form, hint, () -> PngEdits.textChunk(keyword.getText(), text.getText()), keyword, text));
        workbench.show(form.onApply(() -> {
            Snapshot chunk = PngEdits.textChunk(keyword.getText(), text.getText());
            workbench.edit(editor, "Adding text", progress -> PngEdits.addText(png, chunk, progress));
        }));
    }

    /** Returns a line that gives the hint, or why the attempt refuses what has been typed. */
    private static Label echo(Form form, String hint, Runnable attempt, TextInputControl... inputs) {
        Label echo = Widgets.paragraph("", "structure-echo");
        Runnable check = () -> {
            try {
                attempt.run();
                echo.setText(hint);
                form.validProperty().set(true);
            } catch (InputException fault) {
                echo.setText(fault.getMessage());
                form.validProperty().set(false);
            }
            Widgets.setWrong(echo, !form.validProperty().get());
        };
        for (TextInputControl input : inputs) {
            input.textProperty().addListener((observable, was, now) -> check.run());
        }
        check.run();
        return echo;
    }

    private static TextArea textArea() {
        TextArea area = new TextArea();
        area.setWrapText(true);
        area.setPrefRowCount(5);
        area.setPrefColumnCount(20);
        area.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ENTER) {
                event.consume();
                area.replaceSelection("\n");
            }
        });
        return area;
    }
}
