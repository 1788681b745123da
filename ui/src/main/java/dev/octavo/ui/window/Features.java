package dev.octavo.ui.window;

import dev.octavo.ui.files.FilesFeature;
import dev.octavo.ui.literal.LiteralFeature;
import dev.octavo.ui.region.RegionFeature;
import dev.octavo.ui.search.SearchFeature;
import dev.octavo.ui.structure.StructureFeature;
import dev.octavo.ui.tools.ToolsFeature;
import dev.octavo.ui.workbench.Workbench;

/** Every feature, in the order of its panels. One that needs another is handed it here. */
record Features(FilesFeature files) {
    static Features install(Workbench workbench) {
        FilesFeature files = new FilesFeature(workbench);
        LiteralFeature literals = new LiteralFeature(workbench, files);
        EditCommands.install(workbench);
        GoTo.install(workbench);
        new SearchFeature(workbench);
        StructureFeature.install(workbench);
        RegionFeature.install(workbench, literals.copier());
        ToolsFeature.install(workbench, literals.copier());
        ViewCommands.install(workbench);
        Help.install(workbench);
        return new Features(files);
    }
}
