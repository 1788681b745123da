package dev.octavo.ui.region;

import dev.octavo.model.document.Range;
import dev.octavo.model.region.Operation;
import dev.octavo.model.region.Reverse;
import dev.octavo.ui.commands.Command;
import dev.octavo.ui.commands.Section;
import dev.octavo.ui.literal.Copier;
import dev.octavo.ui.workbench.Workbench;
import java.util.function.Function;
import java.util.function.Supplier;

/** The commands that reshape or convert the selection, or the whole file without one. */
public final class RegionFeature {
    private final Workbench workbench;

    private RegionFeature(Workbench workbench) {
        this.workbench = workbench;
    }

    public static void install(Workbench workbench, Copier copier) {
        RegionFeature feature = new RegionFeature(workbench);
        feature.addShapes();
        feature.addTransforms();
        feature.addInsert();
        new PieceCommands(workbench, copier);
        new SetCommands(workbench);
    }

    private void addShapes() {
        shape("Pad", "Padding", Layouts::pad).key("Shortcut+P");
        shape("Trim", "Trimming", Layouts::trim).key("Shortcut+T");
        shape("Replace", "Replacing", Layouts::replace).key("Shortcut+Shift+R");
    }

    private void addTransforms() {
        transform("Fill", "Filling", Layouts::fill).key("Shortcut+Shift+L").inContextMenu();
        transform("XOR", "XORing", Layouts::xor).key("Shortcut+Shift+X");
        transform("Reverse", "Reversing", fields -> Reverse::new).key("Shortcut+Shift+Y");
        OperationForm swap = new OperationForm(workbench, "Swap", "Swapping", Layouts::swap);
        workbench
                .addEditingCommand(
                        Section.REGION_TRANSFORM,
                        "Swap Byte Order…",
                        editor -> swap.open(
                                editor, editor.selectionOrAll(), "Swap the byte order in " + LiveForm.subject(editor)))
                .key("Shortcut+Shift+O");
        transform("Encode", "Encoding", Layouts::encode).key("Shortcut+E");
        transform("Decode", "Decoding", Layouts::decode).key("Shortcut+D");
        transform("Transcode", "Transcoding", Layouts::transcode).key("Shortcut+Shift+T");
    }

    private void addInsert() {
        OperationForm form = new OperationForm(workbench, "Insert", "Inserting", Layouts::insert);
        workbench
                .addEditingCommand(
                        Section.EDIT_BYTES,
                        "Insert Bytes…",
                        editor -> form.open(
                                editor,
                                Range.at(editor.offset()),
                                "Insert bytes at " + workbench.settings().offset(editor.offset())))
                .key("Shortcut+I")
                .inContextMenu();
    }

    private Command shape(String verb, String doing, Function<Fields, Supplier<Operation>> layout) {
        return add(Section.REGION_SHAPE, verb, doing, layout).inToolbar(Command.Tools.REGION, verb + "…");
    }

    private Command transform(String verb, String doing, Function<Fields, Supplier<Operation>> layout) {
        return add(Section.REGION_TRANSFORM, verb, doing, layout);
    }

    private Command add(Section section, String verb, String doing, Function<Fields, Supplier<Operation>> layout) {
        return workbench.addEditingCommand(
                section, verb + "…", new OperationForm(workbench, verb, doing, layout)::open);
    }
}
