package dev.octavo.ui.region;

import dev.octavo.model.document.Progress;
import dev.octavo.model.document.Quantities;
import dev.octavo.model.region.PieceExport;
import dev.octavo.model.region.Pieces;
import dev.octavo.ui.editor.Editor;
import dev.octavo.ui.kit.Choice;
import dev.octavo.ui.kit.Work;
import dev.octavo.ui.workbench.Workbench;
import java.io.IOException;

/** Writes pieces to a folder that the user picks. It asks before it replaces a file or makes very many. */
record PieceExporter(Workbench workbench) {
    /** More than this is likelier a wrong delimiter than a wish. */
    private static final long MANY = 10_000;

    void export(Editor editor, Pieces pieces) {
        workbench
                .picker()
                .folder("Export Pieces", editor.path().orElse(null))
                .ifPresent(folder -> workbench
                        .jobs()
                        .run(
                                "Splitting",
                                progress -> new PieceExport(complete(pieces, progress), folder),
                                this::confirm));
    }

    /** Unfinished pieces belong to the job that is collecting them, so these start afresh. */
    private static Pieces complete(Pieces pieces, Progress progress) throws IOException {
        return pieces.isComplete()
                ? pieces
                : pieces.split().pieces(pieces.bytes(), pieces.range()).collect(progress);
    }

    private void confirm(PieceExport export) {
        if (export.count() == 0) {
            workbench.notices().refuse("There are no pieces to export.");
        } else if (export.clashes() > 0) {
            String others =
                    export.clashes() == 1 ? "" : " and " + Quantities.count(export.clashes() - 1, "other", "others");
            workbench
                    .dialogs()
                    .ask(
                            "Replace " + files(export.clashes()) + "?",
                            "The export writes " + files(export.count()) + " to " + export.folder()
                                    + ", which already has "
                                    + export.firstClash().getFileName() + others + ". Replacing cannot be undone.",
                            Choice.cancel(),
                            Choice.danger("Replace", () -> write(export)));
        } else if (export.count() > MANY) {
            workbench
                    .dialogs()
                    .ask(
                            "Write " + files(export.count()) + "?",
                            "Each piece becomes a file of its own in " + export.folder() + ".",
                            Choice.cancel(),
                            Choice.primary("Export", () -> write(export)));
        } else {
            write(export);
        }
    }

    private void write(PieceExport export) {
        Work<String> writing = progress -> {
            export.write(progress);
            return "Exported " + files(export.count()) + " to " + export.folder() + ".";
        };
        workbench
                .jobs()
                .run("Exporting pieces", writing, workbench.notices()::info)
                .committing();
    }

    private static String files(long count) {
        return Quantities.count(count, "file", "files");
    }
}
