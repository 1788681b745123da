package dev.octavo.model.bytes;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A fixed number of bytes, each an {@code int} from 0 to 255: Scheme's bytevector, u8vector and bytestring. It is as
 * mutable as an array, and as unsafe to share between threads. A bytestring that a method returns is always new.
 *
 * <p>A range includes its start and not its end. A bad index throws {@link IndexOutOfBoundsException} and a bad byte
 * {@link BytestringException}, before anything is changed. {@link Codec} and {@link Encoding} convert to and from text.
 */
public final class Bytestring implements Comparable<Bytestring> {
    private final byte[] bytes;

    /** Shares the array. */
    Bytestring(byte[] bytes) {
        this.bytes = bytes;
    }

    /** Returns the given bytes, each from 0 to 255. */
    public static Bytestring of(int... values) {
        byte[] bytes = new byte[values.length];
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = Parts.checkByte(values[i], i);
        }
        return new Bytestring(bytes);
    }

    /** Returns numbers, ASCII text and bytestrings end to end: {@code from(0x89, "PNG", '\r')}. See {@link Parts}. */
    public static Bytestring from(Object... parts) {
        return Parts.of(parts).toBytestring();
    }

    /** Returns what {@link #from} gives for the elements of the list. */
    public static Bytestring fromList(List<?> parts) {
        return Parts.ofList(parts).toBytestring();
    }

    /** Returns a copy of the array, its bytes taken as unsigned. */
    public static Bytestring copyOf(byte[] bytes) {
        return new Bytestring(bytes.clone());
    }

    /** Returns {@code length} bytes of one value. A negative length is an {@link IllegalArgumentException}. */
    public static Bytestring filled(int length, int value) {
        if (length < 0) {
            throw new IllegalArgumentException("A length cannot be negative: " + length);
        }
        byte[] bytes = new byte[length];
        Arrays.fill(bytes, Parts.checkByte(value, 0));
        return new Bytestring(bytes);
    }

    /** Returns the pieces with a delimiter between them, which is anything that {@link #from} takes. */
    public static Bytestring join(List<Bytestring> pieces, Object delimiter) {
        return join(pieces, delimiter, Grammar.INFIX);
    }

    /** Returns the pieces with a delimiter, anything that {@link #from} takes, wherever the grammar puts one. */
    public static Bytestring join(List<Bytestring> pieces, Object delimiter, Grammar grammar) {
        return Pieces.join(pieces, from(delimiter), Objects.requireNonNull(grammar));
    }

    /** Returns the number of bytes. */
    public int length() {
        return bytes.length;
    }

    /** Returns whether the length is 0. */
    public boolean isEmpty() {
        return bytes.length == 0;
    }

    /** Returns one byte, from 0 to 255. */
    public int get(int index) {
        return bytes[index] & 0xff;
    }

    /** Changes one byte to a value from 0 to 255. */
    public void set(int index, int value) {
        bytes[index] = Parts.checkByte(value, 0);
    }

    /** Returns a copy of all the bytes. */
    public Bytestring copy() {
        return copyOf(bytes);
    }

    /** Returns a copy of a range. */
    public Bytestring copy(int start, int end) {
        Objects.checkFromToIndex(start, end, bytes.length);
        return new Bytestring(Arrays.copyOfRange(bytes, start, end));
    }

    /** Overwrites this bytestring, from index {@code at} on, with all of the source. */
    public void copyFrom(int at, Bytestring source) {
        copyFrom(at, source, 0, source.length());
    }

    /** Overwrites this bytestring, from index {@code at} on, with a range of the source. The two may overlap. */
    public void copyFrom(int at, Bytestring source, int start, int end) {
        Objects.checkFromToIndex(start, end, source.length());
        source.copyTo(start, this, at, end - start);
    }

    /** Overwrites the target, from index {@code at} on, with {@code count} of these bytes. The two may overlap. */
    public void copyTo(int start, Bytestring target, int at, int count) {
        System.arraycopy(bytes, start, target.bytes, at, count);
    }

    /** Returns these bytes after as many of the filler as make the length. It never cuts them short. */
    public Bytestring padLeft(int length, int filler) {
        return from(padding(length, filler), this);
    }

    /** Pads as {@link #padLeft(int, int)} does, with a character that must be ASCII. */
    public Bytestring padLeft(int length, char filler) {
        return padLeft(length, Parts.checkAscii(filler, 0));
    }

    /** Returns these bytes and then as many of the filler as make the length. It never cuts them short. */
    public Bytestring padRight(int length, int filler) {
        return from(this, padding(length, filler));
    }

    /** Pads as {@link #padRight(int, int)} does, with a character that must be ASCII. */
    public Bytestring padRight(int length, char filler) {
        return padRight(length, Parts.checkAscii(filler, 0));
    }

    /** Returns these bytes without the unwanted ones at the start. */
    public Bytestring trimLeft(IntPredicate unwanted) {
        return copy(indexOf(unwanted.negate()).orElse(bytes.length), bytes.length);
    }

    /** Returns these bytes without the unwanted ones at the end. */
    public Bytestring trimRight(IntPredicate unwanted) {
        return copy(0, lastIndexOf(unwanted.negate()).orElse(-1) + 1);
    }

    /** Returns these bytes without the unwanted ones at either end. */
    public Bytestring trim(IntPredicate unwanted) {
        return trimLeft(unwanted).trimRight(unwanted);
    }

    /** Returns these bytes with the replacement, of any length, in place of a range. */
    public Bytestring replace(int start, int end, Bytestring replacement) {
        Objects.checkFromToIndex(start, end, bytes.length);
        return from(copy(0, start), replacement, copy(end, bytes.length));
    }

    /** Returns the index of the first wanted byte. */
    public OptionalInt indexOf(IntPredicate wanted) {
        return indexOf(wanted, 0, bytes.length);
    }

    /** Returns the index, in the whole bytestring, of the first wanted byte of a range. */
    public OptionalInt indexOf(IntPredicate wanted, int start, int end) {
        Objects.checkFromToIndex(start, end, bytes.length);
        for (int i = start; i < end; i++) {
            if (wanted.test(get(i))) {
                return OptionalInt.of(i);
            }
        }
        return OptionalInt.empty();
    }

    /** Returns the index of the last wanted byte. */
    public OptionalInt lastIndexOf(IntPredicate wanted) {
        return lastIndexOf(wanted, 0, bytes.length);
    }

    /** Returns the index, in the whole bytestring, of the last wanted byte of a range. */
    public OptionalInt lastIndexOf(IntPredicate wanted, int start, int end) {
        Objects.checkFromToIndex(start, end, bytes.length);
        for (int i = end - 1; i >= start; i--) {
            if (wanted.test(get(i))) {
                return OptionalInt.of(i);
            }
        }
        return OptionalInt.empty();
    }

    /** Cuts just before the first byte that passes the test. If none does, the tail is empty. */
    public Cut breakAt(IntPredicate test) {
        int at = indexOf(test).orElse(bytes.length);
        return new Cut(copy(0, at), copy(at, bytes.length));
    }

    /** Cuts just before the first byte that fails the test. If none does, the tail is empty. */
    public Cut span(IntPredicate test) {
        return breakAt(test.negate());
    }

    /** Returns the pieces between delimiters, in an unmodifiable list. An empty bytestring has none. */
    public List<Bytestring> split(int delimiter) {
        return split(delimiter, Grammar.INFIX);
    }

    /** Splits as {@link #split(int)} does, at a character that must be ASCII. */
    public List<Bytestring> split(char delimiter) {
        return split(delimiter, Grammar.INFIX);
    }

    /** Splits as {@link #split(int)} does, ignoring one first delimiter for a prefix and one last for a suffix. */
    public List<Bytestring> split(int delimiter, Grammar grammar) {
        return Pieces.split(this, Parts.checkByte(delimiter, 0) & 0xff, Objects.requireNonNull(grammar));
    }

    /** Splits as {@link #split(int, Grammar)} does, at a character that must be ASCII. */
    public List<Bytestring> split(char delimiter, Grammar grammar) {
        return split(Parts.checkAscii(delimiter, 0), grammar);
    }

    /** Compares as a dictionary does: the first bytes that differ decide, and failing that the shorter is first. */
    @Override
    public int compareTo(Bytestring other) {
        return Arrays.compareUnsigned(bytes, other.bytes);
    }

    /** Compares as {@link #compareTo} does, taking {@code A} to {@code Z} for {@code a} to {@code z}. */
    public int compareToIgnoreCase(Bytestring other) {
        int order = 0;
        for (int i = 0; order == 0 && i < Math.min(length(), other.length()); i++) {
            order = Characters.toLowerAscii(get(i)) - Characters.toLowerAscii(other.get(i));
        }
        return order == 0 ? length() - other.length() : order;
    }

    /** Returns -1, 0 or 1: the shorter is first, and {@link #compareTo} decides between two of one length. */
    public int compareLengthFirst(Bytestring other) {
        return Integer.signum(length() == other.length() ? compareTo(other) : length() - other.length());
    }

    /** Returns whether the two differ at most in the case of ASCII letters. */
    public boolean equalsIgnoreCase(Bytestring other) {
        return length() == other.length() && compareToIgnoreCase(other) == 0;
    }

    /** Returns the bytes in order, each from 0 to 255. */
    public IntStream stream() {
        return IntStream.range(0, bytes.length).map(this::get);
    }

    /** Returns a stream that reads these very bytes, not a copy. It need not be closed. */
    public InputStream asInputStream() {
        return new ByteArrayInputStream(bytes);
    }

    /** Returns the bytes in a new array. */
    public byte[] toByteArray() {
        return bytes.clone();
    }

    /** Returns the bytes, each from 0 to 255, in an unmodifiable list. */
    public List<Integer> toList() {
        return stream().boxed().toList();
    }

    /** Returns an unmodifiable list with a Character for each byte from 32 to 127, and an Integer for each other. */
    public List<Object> toPartList() {
        return stream().mapToObj(Bytestring::toPart).toList();
    }

    /** Returns whether the other is a bytestring with the same bytes. */
    @Override
    @SuppressWarnings("exports") // Callers need no JSpecify: a missing annotation is ignored.
    public boolean equals(@Nullable Object other) {
        return other instanceof Bytestring that && Arrays.equals(bytes, that.bytes);
    }

    /** Returns a hash of the bytes, which changes when they do. */
    @Override
    public int hashCode() {
        return Arrays.hashCode(bytes);
    }

    /** Returns the like of {@code #u8(1 2 3)}. */
    @Override
    public String toString() {
        return Codec.LIST.encode(this);
    }

    byte[] array() {
        return bytes;
    }

    private Bytestring padding(int length, int filler) {
        return filled(length < 0 ? length : Math.max(0, length - bytes.length), filler);
    }

    private static Object toPart(int value) {
        return value >= 32 && value <= 127 ? (Object) (char) value : (Object) value;
    }

    /**
     * A bytestring cut in two.
     *
     * @param head the bytes before the cut
     * @param tail the bytes after it
     */
    public record Cut(Bytestring head, Bytestring tail) {}
}
