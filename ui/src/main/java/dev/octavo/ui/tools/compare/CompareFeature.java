package dev.octavo.ui.tools.compare;

import dev.octavo.model.storage.Storage;
import dev.octavo.ui.commands.Command;
import dev.octavo.ui.commands.Section;
import dev.octavo.ui.editor.Editor;
import dev.octavo.ui.kit.Form;
import dev.octavo.ui.kit.Widgets;
import dev.octavo.ui.workbench.Page;
import dev.octavo.ui.workbench.Workbench;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import org.jspecify.annotations.Nullable;

/** The commands that open a comparison and step through it. */
public final class CompareFeature {
    private final Workbench workbench;
    private final Function<Editor, Node> strips;
    private final Map<Page, ComparePage> open = new HashMap<>();

    private CompareFeature(Workbench workbench, Function<Editor, Node> strips) {
        this.workbench = workbench;
        this.strips = strips;
    }

    /** Takes what makes the overview strip for each side. */
    public static void install(Workbench workbench, Function<Editor, Node> strips) {
        CompareFeature feature = new CompareFeature(workbench, strips);
        feature.add("Compare with File…", feature::chooseFile).key("Shortcut+K");
        feature.add("Compare Tabs…", feature::chooseTabs)
                .key("Shortcut+Shift+K")
                .when(() -> workbench.pages().editors().size() > 1);
        feature.addStep("Next Difference", true).key("F7");
        feature.addStep("Previous Difference", false).key("Shift+F7");
        workbench
                .pages()
                .activeProperty()
                .addListener((observable, was, now) -> feature.inFront().ifPresent(ComparePage::catchUp));
    }

    private Command add(String name, Runnable action) {
        return workbench.commands().add(new Command(Section.TOOLS_COMPARE, name, action));
    }

    private Command addStep(String name, boolean forwards) {
        return add(name, () -> inFront().ifPresent(page -> page.step(forwards)))
                .when(() -> inFront().filter(ComparePage::hasDifferences).isPresent());
    }

    private Optional<ComparePage> inFront() {
        return workbench.pages().active().map(open::get);
    }

    private Optional<Editor> tabInFront() {
        return workbench.editor().filter(workbench.pages().editors()::contains);
    }

    /** Compares the tab in front with a file, or two files if there is no such tab. */
    private void chooseFile() {
        tabInFront()
                .ifPresentOrElse(
                        editor -> chooseSecond(Subject.of(editor)),
                        () -> pick("First File to Compare", null, this::chooseSecond));
    }

    private void chooseSecond(Subject first) {
        pick("Compare " + first.name() + " With", first.path().orElse(null), second -> show(first, second));
    }

    private void pick(String title, @Nullable Path near, Consumer<Subject> then) {
        workbench
                .picker()
                .open(title, near)
                .ifPresent(file -> workbench
                        .jobs()
                        .run(
                                "Opening " + file.getFileName(),
                                progress -> Storage.open(file),
                                bytes -> then.accept(Subject.of(file, bytes))));
    }

    private void chooseTabs() {
        List<Editor> tabs = List.copyOf(workbench.pages().editors());
        Function<Editor, String> label = editor -> (tabs.indexOf(editor) + 1) + ". " + Widgets.shortened(editor.name());
        ComboBox<Editor> first = Widgets.dropDown("A", tabs, label);
        ComboBox<Editor> second = Widgets.dropDown("B", tabs, label);
        int later = Math.max(1, tabInFront().map(tabs::indexOf).orElse(1));
        first.setValue(tabs.get(later - 1));
        second.setValue(tabs.get(later));
        Form form = new Form("Compare two tabs", "Compare").field("A", first).field("B", second);
        form.validProperty().bind(first.valueProperty().isNotEqualTo(second.valueProperty()));
        workbench.show(form.onApply(() -> show(Subject.of(first.getValue()), Subject.of(second.getValue()))));
    }

    private void show(Subject left, Subject right) {
        ComparePage comparison = new ComparePage(workbench, left, right);
        Page page = comparison.layOut(strips, () -> open.values().remove(comparison));
        open.put(page, comparison);
        workbench.pages().show(page);
    }
}
