package dev.octavo.ui.window;

import dev.octavo.ui.kit.Form;
import dev.octavo.ui.kit.Widgets;
import dev.octavo.ui.settings.Settings;
import dev.octavo.ui.workbench.Workbench;
import java.util.List;
import java.util.stream.IntStream;
import javafx.scene.control.ComboBox;
import javafx.scene.text.Font;
import javafx.scene.text.Text;

/** The pop-over that chooses the panes' font, among those whose characters are all equally wide. */
final class FontPicker {
    private FontPicker() {}

    static void show(Workbench workbench) {
        workbench
                .jobs()
                .run(
                        "Listing fonts",
                        progress -> Font.getFamilies().stream()
                                .distinct()
                                .filter(FontPicker::isMonospaced)
                                .toList(),
                        families -> workbench.show(form(workbench.settings(), families)));
    }

    private static Form form(Settings settings, List<String> families) {
        ComboBox<String> family = Widgets.dropDown("Font", families, name -> name);
        family.setValue(settings.fontFamily().get());
        List<Integer> sizes = IntStream.rangeClosed(Settings.LEAST_FONT_SIZE, Settings.MOST_FONT_SIZE)
                .boxed()
                .toList();
        ComboBox<Integer> size = Widgets.dropDown("Size", sizes, String::valueOf);
        size.setValue(settings.fontSize().get());
        return new Form("Font of the panes", "Apply")
                .field("Font", family)
                .field("Size", size)
                .onApply(() -> {
                    settings.fontFamily().set(family.getValue());
                    settings.fontSize().set(size.getValue());
                });
    }

    private static boolean isMonospaced(String family) {
        Font font = Font.font(family, 20);
        return Math.abs(width("i. \u00B7", font) - width("W0M@", font)) < 0.01;
    }

    private static double width(String sample, Font font) {
        Text text = new Text(sample);
        text.setFont(font);
        return text.getLayoutBounds().getWidth();
    }
}
