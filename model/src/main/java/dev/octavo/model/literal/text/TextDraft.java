package dev.octavo.model.literal.text;

import dev.octavo.model.document.Edit;
import dev.octavo.model.document.Range;
import dev.octavo.model.document.Replacement;
import dev.octavo.model.document.Snapshot;
import dev.octavo.model.literal.read.LiteralException;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** Follows edits to a {@link DecodedText}, so that only the bytes of chars that were removed or typed change. */
public final class TextDraft {
    private final DecodedText original;
    private final Deque<Step> history = new ArrayDeque<>();
    private List<Run> runs;

    public TextDraft(DecodedText original) {
        this.original = original;
        runs = original.length() == 0 ? List.of() : List.of(new Kept(0, original.length()));
    }

    /**
     * Notes one change to the text. The exact reverse of the last is its undoing, which brings back the very bytes: a
     * bad sequence stays bad and a line end keeps its kind.
     */
    public void change(int position, String removed, String inserted) {
        Step last = history.peek();
        if (last != null
                && last.position() == position
                && last.inserted().equals(removed)
                && last.removed().equals(inserted)) {
            runs = history.pop().before();
        } else if (!removed.equals(inserted)) {
            history.push(new Step(position, removed, inserted, runs));
            List<Run> changed = new ArrayList<>();
            addSlice(changed, 0, position);
            add(changed, new Typed(inserted));
            addSlice(changed, position + removed.length(), Integer.MAX_VALUE);
            runs = changed;
        }
    }

    public boolean isChanged() {
        return !history.isEmpty();
    }

    /** Returns what the char at an index of the edited text stands for. */
    public DecodedText.Kind kindAt(int index) {
        int start = 0;
        for (Run run : runs) {
            if (run instanceof Kept kept && start <= index && index < start + run.length()) {
                return original.kindAt(kept.from() + index - start);
            }
            start += run.length();
        }
        return DecodedText.Kind.PLAIN;
    }

    /**
     * Returns the edit to a document in which the text starts at {@code origin}. A selection round the text stays round it; a
     * bare caret moves to the end of the last change.
     */
    public Edit edit(long origin, Range selection) throws IOException, LiteralException {
        List<Replacement> replacements = replacements().stream()
                .map(each -> new Replacement(each.range().shift(origin), each.bytes()))
                .toList();
        long growth = replacements.stream()
                .mapToLong(each -> each.bytes().size() - each.range().length())
                .sum();
        Range after = selection;
        if (!selection.isEmpty()
                && selection.contains(Range.ofLength(origin, original.byteOffset(original.length())))) {
            after = new Range(selection.start(), selection.end() + growth);
        } else if (!replacements.isEmpty()) {
            after = Range.at(replacements.get(replacements.size() - 1).range().end() + growth);
        }
        return new Edit("Edit Text", replacements, after);
    }

    private List<Replacement> replacements() throws IOException, LiteralException {
        List<Replacement> replacements = new ArrayList<>();
        Snapshot typed = Snapshot.EMPTY;
        int keptUpTo = 0;
        int position = 0;
        for (Run run : runs) {
            if (run instanceof Kept kept) {
                addReplacement(replacements, keptUpTo, kept.from(), typed);
                typed = Snapshot.EMPTY;
                keptUpTo = kept.to();
            } else if (run instanceof Typed each) {
                typed = encode(each.text(), position);
            }
            position += run.length();
        }
        addReplacement(replacements, keptUpTo, original.length(), typed);
        checkReadsBack(replacements);
        return replacements;
    }

    private void addReplacement(List<Replacement> replacements, int from, int to, Snapshot bytes) {
        Range range = new Range(original.byteOffset(from), original.byteOffset(to));
        if (!range.isEmpty() || !bytes.isEmpty()) {
            replacements.add(new Replacement(range, bytes));
        }
    }

    private Snapshot encode(String typed, int position) throws LiteralException {
        Charset charset = original.charset();
        if (!charset.canEncode()) {
            throw new LiteralException(charset + " can be read but not written", position);
        }
        CharsetEncoder encoder = charset.newEncoder();
        for (int at = 0; at < typed.length(); at = typed.offsetByCodePoints(at, 1)) {
            int character = typed.codePointAt(at);
            if (!encoder.canEncode(Character.toString(character))) {
                throw new LiteralException(
                        String.format("%s has no character U+%04X", charset, character), position + at);
            }
        }
        return Snapshot.of(typed.replace("\n", original.lineEnd()).getBytes(charset));
    }

    /** In a charset with shift states, new bytes can change the meaning of old ones beside them. */
    private void checkReadsBack(List<Replacement> replacements) throws IOException, LiteralException {
        if (original.badCount() > 0) {
            return; // Two bad sequences brought together may rightly make a good one.
        }
        Snapshot before = Snapshot.of(original.bytes(0, original.byteOffset(original.length())));
        byte[] after = new Edit("", replacements, Range.at(0)).applyTo(before).toByteArray();
        String actual = new DecodedText(after, original.charset()).text().replace("\n", "");
        if (!actual.equals(shownWithoutLineEnds())) {
            throw new LiteralException(
                    "In " + original.charset() + " this edit would change the text beside it",
                    history.isEmpty() ? 0 : history.getFirst().position());
        }
    }

    private String shownWithoutLineEnds() {
        String text = original.text();
        StringBuilder shown = new StringBuilder();
        for (Run run : runs) {
            if (run instanceof Kept kept) {
                shown.append(text.substring(kept.from(), kept.to()).replace("\n", ""));
            } else if (run instanceof Typed typed) {
                typed.text().replace("\n", "").chars().forEach(each -> shown.append(DecodedText.shown((char) each)));
            }
        }
        return shown.toString();
    }

    private void addSlice(List<Run> into, int from, int to) {
        int start = 0;
        for (Run run : runs) {
            int first = Math.max(from, start);
            int end = Math.min(to, start + run.length());
            if (first < end) {
                add(into, run.slice(first - start, end - start));
            }
            start += run.length();
        }
    }

    /** Joins typed runs that meet, so that each is encoded whole. */
    private static void add(List<Run> runs, Run run) {
        int last = runs.size() - 1;
        if (last >= 0 && runs.get(last) instanceof Typed before && run instanceof Typed after) {
            runs.set(last, new Typed(before.text() + after.text()));
        } else if (run.length() > 0) {
            runs.add(run);
        }
    }

    private sealed interface Run {
        int length();

        Run slice(int start, int end);
    }

    private record Kept(int from, int to) implements Run {
        @Override
        public int length() {
            return to - from;
        }

        @Override
        public Run slice(int start, int end) {
            return new Kept(from + start, from + end);
        }
    }

    private record Typed(String text) implements Run {
        @Override
        public int length() {
            return text.length();
        }

        @Override
        public Run slice(int start, int end) {
            return new Typed(text.substring(start, end));
        }
    }

    private record Step(int position, String removed, String inserted, List<Run> before) {}
}
