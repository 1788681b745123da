package dev.octavo.model.format.tree;

import dev.octavo.model.document.Edit;
import dev.octavo.model.document.Progress;
import dev.octavo.model.document.Quantities;
import dev.octavo.model.document.Range;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** One pass over a file: its bytes, its progress, and what has been found so far. */
public final class Reading {
    /** 32 megabytes of outline. */
    static final int MAX_PARTS = 2_000_000;

    /** What an outline costs in itself, counted in parts. */
    private static final int OUTLINE_COST = 24;

    private final Format format;
    private final Input input;
    private final Progress progress;
    private final RepairListener repairs;
    private final Findings findings = new Findings();
    private int room = MAX_PARTS;
    private boolean full;

    public Reading(Format format, Input input, Progress progress) {
        this(format, input, progress, repair -> {});
    }

    Reading(Format format, Input input, Progress progress, RepairListener repairs) {
        this.format = format;
        this.input = input;
        this.progress = progress;
        this.repairs = repairs;
    }

    public Input input() {
        return input;
    }

    /** Returns a progress for work on the bytes from an offset on. */
    public Progress progressFrom(long offset) {
        return progress.within(offset - input.start(), input.range().length());
    }

    /** Adds the part that runs from the end of the outline to {@code end}. */
    public void add(Outline outline, long end, Role role, Outline.Decoder decoder) {
        progress.report(end - input.start(), input.range().length());
        if (hasRoom()) {
            room -= outline.size() == 0 ? OUTLINE_COST : 1;
            outline.add(end, role, decoder);
            return;
        }
        if (!full) {
            full = true;
            findings.add(Finding.warning(
                    Range.at(outline.range().end()),
                    "The parts from here on are checked, but not listed.",
                    "The limit is about " + Quantities.number(MAX_PARTS) + " parts."));
        }
        outline.addUnlisted(end);
    }

    /** Returns whether a part added now would be listed. */
    public boolean hasRoom() {
        return room > 0;
    }

    /** Notes a finding. Those with routine repairs must come in the order of their offsets. */
    public void report(Finding finding) throws IOException {
        findings.add(finding);
        Optional<Finding.Repair> repair = finding.repair().filter(Finding.Repair::routine);
        if (repair.isPresent()) {
            repairs.found(repair.get().edit());
        }
    }

    public void error(Range range, String message, String detail) {
        findings.add(Finding.error(range, message, detail));
    }

    public void warning(Range range, String message, String detail) {
        findings.add(Finding.warning(range, message, detail));
    }

    /** Returns the context in which the faults in a part's fields become findings. */
    public Fields.Context checking(Severity severity, long start) {
        return new Fields.Context() {
            @Override
            public boolean isChecking() {
                return true;
            }

            @Override
            public Progress progress() {
                return progressFrom(start);
            }

            @Override
            public void fault(Range range, String message) {
                findings.add(new Finding(severity, range, message, "", Optional.empty()));
            }
        };
    }

    /** Notes that the file ends before something that it should hold. */
    public void missing(String what) {
        error(Range.at(input.end()), "The file ends without " + what + ".", "");
    }

    /** Notes that a part needs more bytes than the file has. */
    public void cutShort(String what, long start, long wantedEnd) {
        error(
                new Range(start, input.end()),
                "The file ends in the middle of " + what + ".",
                "It needs at least " + Quantities.count(wantedEnd - input.end(), "more byte.", "more bytes."));
    }

    /** Lists and flags what follows the last part, unless that is just the rest of an enclosing file. */
    public void addTrailingData(Outline outline, String last) {
        Range rest = new Range(outline.range().end(), input.end());
        if (!rest.isEmpty() && !input.isEmbedded()) {
            warning(rest, "There is data after " + last + ".", "Readers ignore " + theBytes(rest) + ".");
            add(outline, rest.end(), Role.UNKNOWN, range -> Part.trailing(input, range));
        }
    }

    /** As {@link Input#find}. */
    public long find(long from, Input.Probe probe) throws IOException {
        return input.find(from, progress, probe);
    }

    public Structure finish(String title, List<String> facts, Outline parts) {
        return new Structure(format, input, title, List.copyOf(facts), parts, findings.verdict());
    }

    private static String theBytes(Range range) {
        return range.length() == 1 ? "this byte" : "these " + Quantities.bytes(range.length());
    }

    @FunctionalInterface
    interface RepairListener {
        void found(Edit repair) throws IOException;
    }
}
