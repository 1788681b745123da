package dev.octavo.ui.tools;

import dev.octavo.ui.commands.Section;
import dev.octavo.ui.literal.Copier;
import dev.octavo.ui.tools.bookmarks.BookmarksFeature;
import dev.octavo.ui.tools.compare.CompareFeature;
import dev.octavo.ui.tools.overview.OverviewFeature;
import dev.octavo.ui.workbench.Dock;
import dev.octavo.ui.workbench.Panel;
import dev.octavo.ui.workbench.Workbench;
import javafx.beans.property.ObjectProperty;
import javafx.scene.Node;

/** Adds the inspector, bookmarks, strings, checksums, the overview strip and comparing. */
public final class ToolsFeature {
    private final Workbench workbench;
    private final Copier copier;
    private final ObjectProperty<Boolean> bigEndian;
    private final Panel inspector;
    private final Panel strings;
    private final Panel checksums;

    private ToolsFeature(Workbench workbench, Copier copier) {
        this.workbench = workbench;
        this.copier = copier;
        bigEndian = workbench.preferences().flag("inspector.bigEndian", false);
        inspector = workbench.side().add("Inspector", "Alt+2", this::buildInspector);
        strings = workbench.bottom().add("Strings", "Alt+8", this::buildStrings);
        checksums = workbench.bottom().add("Checksums", "Alt+9", this::buildChecksums);
    }

    public static void install(Workbench workbench, Copier copier) {
        ToolsFeature tools = new ToolsFeature(workbench, copier);
        BookmarksFeature.install(workbench);
        CompareFeature.install(workbench, OverviewFeature.install(workbench));
        tools.addOpener("Inspect Values", workbench.side(), tools.inspector);
        tools.addOpener("List Strings", workbench.bottom(), tools.strings);
        tools.addOpener("Checksums and Histogram", workbench.bottom(), tools.checksums);
    }

    private void addOpener(String name, Dock dock, Panel panel) {
        workbench.addCommand(Section.TOOLS_OTHER, name, editor -> dock.focus(panel));
    }

    private Node buildInspector() {
        return new InspectorPanel(workbench, inspector, bigEndian).node();
    }

    private Node buildStrings() {
        return new StringsPanel(workbench, strings).node();
    }

    private Node buildChecksums() {
        return new ChecksumsPanel(workbench, checksums, copier).node();
    }
}
