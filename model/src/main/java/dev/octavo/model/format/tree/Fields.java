package dev.octavo.model.format.tree;

import static java.nio.ByteOrder.BIG_ENDIAN;

import dev.octavo.model.document.Edit;
import dev.octavo.model.document.Progress;
import dev.octavo.model.document.Quantities;
import dev.octavo.model.document.Range;
import dev.octavo.model.input.InputException;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Reads the fields of one part in order, and makes a part of each. The same {@link Layout} runs twice: while the file is
 * read, for its findings, and when the part is shown, for its fields.
 */
public final class Fields {
    /** The most bytes of a text that are shown, and edited as text. */
    public static final int MAX_TEXT = 64 * 1024;

    private static final int MAX_HEX = 8;

    private final Input input;
    private final Range range;
    private final ByteOrder order;
    private final Context context;
    private final List<Part> parts = new ArrayList<>();
    private long position;
    private long end;
    private boolean complete = true;

    public Fields(Input input, Range range, ByteOrder order, Context context) {
        this.input = input;
        this.range = range;
        this.order = order;
        this.context = context;
        this.position = range.start();
        this.end = range.end();
    }

    /** Returns the part that a layout makes of a range. Its numbers are edited in place. */
    public static Part part(String name, Input input, Range range, ByteOrder order, Layout layout) throws IOException {
        Fields fields = new Fields(input, range, order, Context.SHOWING);
        String value = fields.read(layout);
        List<Trait> swatches = fields.parts.stream()
                .<Trait>flatMap(field -> field.trait(Trait.Swatches.class).stream())
                .toList();
        return new Part(name, range, value, Parts.of(fields.parts), swatches);
    }

    /** Runs a layout as far as the bytes reach and returns its summary. Bytes that it leaves become one more field. */
    public String read(Layout layout) throws IOException {
        String summary;
        try {
            summary = layout.read(this);
        } catch (EndOfPart e) {
            complete = false;
            summary = "cut short";
        }
        rest(complete ? "Extra bytes" : "Incomplete");
        end = range.end();
        rest("Padding");
        return summary;
    }

    /** Returns whether there were enough bytes for the layout. */
    public boolean isComplete() {
        return complete;
    }

    public List<Part> parts() {
        return parts;
    }

    public Input input() {
        return input;
    }

    public Context context() {
        return context;
    }

    public long position() {
        return position;
    }

    public long remaining() {
        return end - position;
    }

    public Range remainder() {
        return new Range(position, end);
    }

    /** Keeps the layout to the next {@code length} bytes. Any after those are padding. */
    public void endAfter(long length) {
        end = position + Math.min(length, remaining());
    }

    /** Returns whether the next bytes are these Latin-1 characters. */
    public boolean startsWith(String expected) throws IOException {
        return remaining() >= expected.length() && input.matches(position, expected);
    }

    public long number(String name, int size) throws IOException {
        return number(name, size, Long::toUnsignedString);
    }

    /** Reads an unsigned number and shows what it means. */
    public long number(String name, int size, LongFunction<String> meaning) throws IOException {
        return integer(name, new IntegerField(size, false, order), meaning);
    }

    public long signed(String name, int size) throws IOException {
        return integer(name, new IntegerField(size, true, order), Long::toString);
    }

    public long hex(String name, int size) throws IOException {
        return number(name, size, value -> hex(value, size));
    }

    /** Returns the like of {@code 00FF}. */
    public static String hex(long value, int size) {
        return HexFormat.of().withUpperCase().toHexDigits(value).substring(16 - 2 * size);
    }

    /** Reads a number that stands for one of some words, and returns the word. Any other number is a fault. */
    public String choice(String name, int size, Map<Integer, String> words) throws IOException {
        long value = number(name, size, each -> each + " (" + words.getOrDefault((int) each, "unknown") + ")");
        check(words.containsKey((int) value), name + " " + value + " is not defined.");
        return words.getOrDefault((int) value, name.toLowerCase(Locale.ROOT) + " " + value);
    }

    /** Reads a byte that counts through some words from 0. */
    public String choice(String name, String... words) throws IOException {
        return choice(
                name, 1, IntStream.range(0, words.length).boxed().collect(Collectors.toMap(i -> i, i -> words[i])));
    }

    /** Reads a text of a known length. Zeros at its end are padding. */
    public String text(String name, long length, Charset charset) throws IOException {
        Range field = take(length);
        int shown = (int) Math.min(length, MAX_TEXT);
        byte[] bytes = input.bytes(Range.ofLength(field.start(), shown));
        int used = shown;
        while (used > 0 && bytes[used - 1] == 0) {
            used--;
        }
        String text = new String(bytes, 0, used, charset) + (shown < length ? "…" : "");
        add(Part.leaf(name, field, text));
        return text;
    }

    /** Reads a text and the zero that ends it. */
    public String terminated(String name, Charset charset) throws IOException {
        long length = 0;
        while (length < remaining() && length < MAX_TEXT && input.u8(position + length) != 0) {
            length++;
        }
        if (length == MAX_TEXT) {
            throw new EndOfPart();
        }
        return text(name, length + 1, charset);
    }

    /** Reads bytes that are not decoded further. */
    public Range bytes(String name, long length) throws IOException {
        Range field = take(length);
        if (length > MAX_HEX) {
            add(Part.opaque(name, field));
        } else if (length > 0) {
            add(Part.leaf(
                    name, field, HexFormat.ofDelimiter(" ").withUpperCase().formatHex(input.bytes(field))));
        }
        return field;
    }

    /** Reads all the bytes that are left, if any, and returns their size in words. */
    public String rest(String name) throws IOException {
        return Quantities.bytes(bytes(name, remaining()).length());
    }

    /** Reads a field that has fields of its own, and returns its summary. */
    public String group(String name, long length, Layout layout) throws IOException {
        Range field = take(length);
        Fields inner = new Fields(input, field, order, context);
        String value = inner.read(layout);
        add(new Part(name, field, value, Parts.of(inner.parts), List.of()));
        return value;
    }

    /** Reads a table of red, green and blue bytes, and returns its size in words. */
    public String palette(String name, int count) throws IOException {
        Range field = take(3L * count);
        List<Integer> colours = new ArrayList<>();
        List<Part> entries = new ArrayList<>();
        for (long at = field.start(); at < field.end(); at += 3) {
            int colour = (int) input.number(at, 3, BIG_ENDIAN);
            Range entry = Range.ofLength(at, 3);
            String shown = "#" + hex(colour, 3);
            entries.add(Part.leaf("Entry " + colours.size(), entry, shown)
                    .with(new Trait.Swatches(List.of(colour)))
                    .with(new Trait.Editable(
                            shown, "A colour as #RRGGBB", false, Fields::rgb, context.rewriter(entry))));
            colours.add(colour);
        }
        String value = Quantities.count(count, "colour", "colours");
        add(new Part(name, field, value, Parts.of(entries), List.of(new Trait.Swatches(colours))));
        return value;
    }

    /** Moves past the next bytes and returns their range, for a field that the caller then {@link #add}s. */
    public Range take(long length) {
        if (length < 0 || length > remaining()) {
            throw new EndOfPart();
        }
        position += length;
        return new Range(position - length, position);
    }

    public void add(Part field) {
        parts.add(field);
    }

    /** Returns the field that was read last. */
    public Part last() {
        return parts.get(parts.size() - 1);
    }

    /** Gives the field that was read last one more trait. */
    public void mark(Trait trait) {
        if (!context.isChecking()) {
            parts.set(parts.size() - 1, last().with(trait));
        }
    }

    /** Reports a fault in the field that was read last, unless the rule holds. */
    public void check(boolean rule, String message) {
        if (!rule) {
            context.fault(parts.isEmpty() ? range : last().range(), message);
        }
    }

    private long integer(String name, IntegerField kind, LongFunction<String> meaning) throws IOException {
        Range field = take(kind.size());
        long value = kind.read(input, field.start());
        List<Trait> traits = context.isChecking() ? List.of() : List.of(kind.editable(value, context.rewriter(field)));
        add(new Part(name, field, meaning.apply(value), Parts.NONE, traits));
        return value;
    }

    private static byte[] rgb(String typed) {
        if (!typed.strip().matches("#?\\p{XDigit}{6}")) {
            throw new InputException("A colour is six hex digits, such as #FF8000.");
        }
        return HexFormat.of().parseHex(typed.strip().replace("#", ""));
    }

    /** The fields of one kind of part. */
    @FunctionalInterface
    public interface Layout {
        /** Reads the fields and returns a summary of them in a few words. */
        String read(Fields fields) throws IOException;
    }

    /** Where faults go, and how a field is changed. */
    public interface Context {
        Context SHOWING = new Context() {};

        /** Returns whether the file is being checked, when a layout may do work that grows with the part. */
        default boolean isChecking() {
            return false;
        }

        default Progress progress() {
            return Progress.NONE;
        }

        default void fault(Range range, String message) {}

        default Trait.Rewriter rewriter(Range field) {
            return (bytes, progress) -> Edit.replace("Edit Field", field, bytes);
        }
    }

    /** Ends a layout that asks for more bytes than there are. It never leaves {@link #read}. */
    private static final class EndOfPart extends RuntimeException {
        private static final long serialVersionUID = 1;

        EndOfPart() {
            super(null, null, false, false);
        }
    }
}
