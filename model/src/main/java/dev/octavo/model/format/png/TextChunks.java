package dev.octavo.model.format.png;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.octavo.model.document.Range;
import dev.octavo.model.format.tree.Fields;
import dev.octavo.model.format.tree.Part;
import dev.octavo.model.format.tree.Trait;
import dev.octavo.model.format.tree.Words;
import dev.octavo.model.input.InputException;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Arrays;

/** The fields of tEXt, zTXt and iTXt, and the rules for keywords and text. */
final class TextChunks {
    static final String KEYWORD_RULE = "1 to 79 printable Latin-1 characters, with single spaces only between words";

    private static final int MAX_KEYWORD = 79;

    private TextChunks() {}

    static String plain(Fields fields) throws IOException {
        return keyword(fields, "Keyword") + ": " + text(fields, ISO_8859_1, false);
    }

    static String compressed(Fields fields) throws IOException {
        String keyword = keyword(fields, "Keyword");
        fields.choice("Compression", "deflate");
        return keyword + ": " + text(fields, ISO_8859_1, true);
    }

    static String unicode(Fields fields) throws IOException {
        String keyword = keyword(fields, "Keyword");
        boolean compressed = fields.choice("Compressed", "no", "yes").equals("yes");
        fields.choice("Compression", "deflate");
        label(fields, "Language", US_ASCII);
        label(fields, "Translation", UTF_8);
        return keyword + ": " + text(fields, UTF_8, compressed);
    }

    /** Reads a keyword and its zero, and returns it in brief. */
    static String keyword(Fields fields, String name) throws IOException {
        String keyword = fields.terminated(name, ISO_8859_1);
        fields.check(isKeyword(keyword), "A keyword must be " + KEYWORD_RULE + ".");
        editable(fields, keyword, KEYWORD_RULE, false, TextChunks::encodeKeyword);
        return Words.brief(keyword);
    }

    /** Returns the bytes of a keyword and its zero. */
    static byte[] encodeKeyword(String typed) {
        if (!isKeyword(typed)) {
            throw new InputException("A keyword must be " + KEYWORD_RULE + ".");
        }
        return (typed + "\0").getBytes(ISO_8859_1);
    }

    static byte[] encode(String typed, Charset charset) {
        if (typed.contains("\0")) {
            throw new InputException("A text cannot hold a zero byte.");
        }
        if (!charset.newEncoder().canEncode(typed)) {
            throw new InputException(
                    "This field holds only " + charset.name() + " characters. A text chunk that you add can hold any.");
        }
        return typed.getBytes(charset);
    }

    private static boolean isKeyword(String text) {
        char previous = ' ';
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            boolean printable = (c > ' ' && c <= '~') || (c >= '¡' && c <= 'ÿ');
            if (!printable && (c != ' ' || previous == ' ')) {
                return false;
            }
            previous = c;
        }
        return previous != ' ' && text.length() <= MAX_KEYWORD;
    }

    private static void label(Fields fields, String name, Charset charset) throws IOException {
        String label = fields.terminated(name, charset);
        editable(fields, label, "Text, or nothing", false, typed -> {
            byte[] bytes = encode(typed, charset);
            return Arrays.copyOf(bytes, bytes.length + 1);
        });
    }

    private static String text(Fields fields, Charset charset, boolean compressed) throws IOException {
        Range stored = fields.remainder();
        Excerpt excerpt;
        if (compressed) {
            Compressed stream = Compressed.of(fields);
            excerpt = new Excerpt(new String(stream.start(), charset), stream.isWhole());
            stream.addTo(fields, "Text", excerpt.shown());
        } else {
            long length = Math.min(stored.length(), Fields.MAX_TEXT);
            byte[] bytes = fields.input().bytes(Range.ofLength(stored.start(), length));
            excerpt = new Excerpt(new String(bytes, charset), length == stored.length());
            fields.add(Part.leaf("Text", fields.take(stored.length()), excerpt.shown())
                    .with(new Trait.Payload(
                            progress -> fields.input().snapshot().slice(stored))));
        }
        fields.check(!excerpt.text().contains("\0"), "The text holds a zero byte.");
        if (!fields.context().isChecking() && excerpt.isTypable()) {
            editable(fields, excerpt.text(), charset.equals(UTF_8) ? "Any text" : "Latin-1 text", true, typed -> {
                byte[] bytes = encode(typed, charset);
                return compressed ? Compressed.deflate(bytes) : bytes;
            });
        }
        return Words.brief(excerpt.shown());
    }

    private static void editable(Fields fields, String current, String hint, boolean prose, Trait.Encoder encoder) {
        Trait.Rewriter rewriter = fields.context().rewriter(fields.last().range());
        fields.mark(new Trait.Editable(current, hint, prose, encoder, rewriter));
    }

    private record Excerpt(String text, boolean isWhole) {
        String shown() {
            return isWhole ? text : text + "…";
        }

        /** A text box would drop or change anything else without a word. */
        boolean isTypable() {
            return isWhole
                    && text.chars().allMatch(c -> c == '\n' || c == '\t' || (c >= ' ' && c != 0x7f && c != 0xfffd));
        }
    }
}
