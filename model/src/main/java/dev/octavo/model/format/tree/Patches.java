package dev.octavo.model.format.tree;

import dev.octavo.model.document.Edit;
import dev.octavo.model.document.Progress;
import dev.octavo.model.document.Range;
import dev.octavo.model.document.Replacement;
import dev.octavo.model.document.Snapshot;
import dev.octavo.model.document.Spool;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * Joins any number of small edits, given in order, into one of bounded size. Past the first few, those that lie close
 * together are written to a spool with the gaps between them.
 */
public final class Patches implements AutoCloseable {
    /** More replacements in one edit make applying it take long enough to notice. */
    private static final int MOST_APART = 2048;

    private final Input input;
    private final Spool spool = new Spool();
    private final List<Replacement> apart = new ArrayList<>();
    private final List<Run> runs = new ArrayList<>();
    private Range first = Range.at(0);

    public Patches(Input input) {
        this.input = input;
    }

    public void add(Edit edit) throws IOException {
        if (apart.isEmpty()) {
            first = edit.selection();
        }
        for (Replacement each : edit.replacements()) {
            if (apart.size() < MOST_APART) {
                apart.add(each);
            } else {
                spool(each);
            }
        }
    }

    /** Returns the whole edit, which selects what the first one would. */
    public Edit finish(String name) throws IOException {
        Snapshot spooled = spool.finish();
        List<Replacement> all = new ArrayList<>(apart);
        runs.forEach(run -> all.add(new Replacement(run.replaced(), spooled.slice(run.spooled()))));
        return new Edit(name, all, first);
    }

    @Override
    public void close() throws IOException {
        spool.close();
    }

    private void spool(Replacement next) throws IOException {
        Run run = new Run(Range.at(next.range().start()), Range.at(spool.size()));
        if (!runs.isEmpty() && gapTo(next).length() <= input.range().length() / MOST_APART) {
            input.forEachChunk(gapTo(next), Progress.NONE, (bytes, length) -> spool.write(bytes, 0, length));
            run = runs.remove(runs.size() - 1);
        }
        next.bytes().writeTo(spool, Progress.NONE);
        runs.add(new Run(
                new Range(run.replaced().start(), next.range().end()),
                new Range(run.spooled().start(), spool.size())));
    }

    private Range gapTo(Replacement next) {
        return Range.between(
                runs.get(runs.size() - 1).replaced().end(), next.range().start());
    }

    private record Run(Range replaced, Range spooled) {}
}
