package dev.octavo.model.bytes;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.ListIterator;

/** Writes a datum in R7RS's external syntax, with every control or invisible character escaped. */
final class DatumWriter {
    private final Appendable text;

    /** The lists being written, innermost first. A stack of our own lets them nest to any depth. */
    private final Deque<ListIterator<Datum>> open = new ArrayDeque<>();

    DatumWriter(Appendable text) {
        this.text = text;
    }

    void write(Datum datum) throws IOException {
        begin(datum);
        while (!open.isEmpty()) {
            ListIterator<Datum> items = open.element();
            if (items.hasNext()) {
                text.append(items.hasPrevious() ? " " : "");
                begin(items.next());
            } else {
                text.append(')');
                open.pop();
            }
        }
    }

    /** Writes an atom whole, or the opening of a list. */
    private void begin(Datum datum) throws IOException {
        if (datum instanceof Datum.Sequence list) {
            text.append('(');
            open.push(list.items().listIterator());
        } else if (datum instanceof Datum.Bytes bytes) {
            Codec.LIST.write(bytes.value(), text);
        } else if (datum instanceof Datum.Int integer) {
            text.append(integer.value().toString());
        } else if (datum instanceof Datum.Bool bool) {
            text.append(bool.value() ? "#t" : "#f");
        } else if (datum instanceof Datum.Char character) {
            text.append("#\\").append(spell(character.codePoint()));
        } else if (datum instanceof Datum.Text string) {
            text.append(quote(string.value(), '"'));
        } else if (datum instanceof Datum.Symbol symbol) {
            text.append(isBare(symbol.name()) ? symbol.name() : quote(symbol.name(), '|'));
        }
    }

    private static String spell(int c) {
        return Atoms.nameOf(c).orElseGet(() -> isVisible(c) ? Character.toString(c) : "x" + Integer.toHexString(c));
    }

    private static boolean isBare(String name) {
        return name.length() <= DatumReader.MAX_TOKEN
                && Atoms.isIdentifier(name)
                && name.codePoints().allMatch(DatumWriter::isVisible);
    }

    private static StringBuilder quote(String content, char mark) {
        StringBuilder quoted = new StringBuilder().append(mark);
        content.codePoints().forEach(c -> {
            if (c != mark && c != '\\' && isVisible(c)) {
                quoted.appendCodePoint(c);
            } else {
                quoted.append(Escapes.of(c));
            }
        });
        return quoted.append(mark);
    }

    private static boolean isVisible(int c) {
        return switch (Character.getType(c)) {
            case Character.CONTROL, Character.FORMAT, Character.PRIVATE_USE, Character.UNASSIGNED -> false;
            default -> c == ' ' || !Characters.isWhiteSpace(c);
        };
    }
}
