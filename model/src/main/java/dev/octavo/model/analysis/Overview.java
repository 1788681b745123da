package dev.octavo.model.analysis;

import dev.octavo.model.document.Piece;
import dev.octavo.model.document.Progress;
import dev.octavo.model.document.RepeatSource;
import dev.octavo.model.document.Snapshot;
import java.io.IOException;
import java.util.BitSet;

/** A whole file at a glance: for each of its {@link #SLICES}, the entropy and whether it holds an unsaved edit. */
public final class Overview {
    public static final int SLICES = 512;

    private final double[] entropy;
    private final BitSet edited;

    private Overview(double[] entropy, BitSet edited) {
        this.entropy = entropy;
        this.edited = edited;
    }

    /** Takes the marks that {@code Document.editMarks()} gave for the same bytes. */
    public static Overview of(Snapshot bytes, Snapshot editMarks, Progress progress) throws IOException {
        Slices slices = new Slices(editMarks.size(), SLICES);
        BitSet edited = new BitSet();
        for (int i = 0; i < SLICES; i++) {
            progress.report(i, 2 * SLICES);
            edited.set(
                    i,
                    editMarks.slice(slices.atLeastOneByte(i)).pieces().stream().anyMatch(Overview::isEdited));
        }
        return new Overview(Entropy.profile(bytes, SLICES, progress.within(SLICES, 2 * SLICES)), edited);
    }

    /** Returns bits a byte, from 0 to 8. */
    public double entropy(int slice) {
        return entropy[slice];
    }

    public boolean isEdited(int slice) {
        return edited.get(slice);
    }

    private static boolean isEdited(Piece marks) {
        return marks.source() instanceof RepeatSource run && run.pattern()[0] != 0;
    }
}
