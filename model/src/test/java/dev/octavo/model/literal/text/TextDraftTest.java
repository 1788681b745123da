package dev.octavo.model.literal.text;

import static dev.octavo.model.literal.text.DecodedText.Kind.BAD;
import static dev.octavo.model.literal.text.DecodedText.Kind.CONTROL;
import static dev.octavo.model.literal.text.DecodedText.Kind.PLAIN;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.octavo.model.document.Range;
import dev.octavo.model.document.Snapshot;
import dev.octavo.model.literal.Samples;
import dev.octavo.model.literal.read.LiteralException;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextDraftTest {
    private static final byte[] MIXED = Samples.hex("61 0d0a ff 62 0a fe 00 c3a9 0d 63 0d0a");

    @Test
    void lineEndsControlsAndBadSequencesAreShownForWhatTheyAre() {
        DecodedText text = new DecodedText(MIXED, UTF_8);
        assertThat(text.text()).isEqualTo("a\n\ufffdb\n\ufffd␀é\nc\n");
        assertThat(IntStream.range(0, 7).mapToObj(new TextDraft(text)::kindAt))
                .containsExactly(PLAIN, PLAIN, BAD, PLAIN, PLAIN, BAD, CONTROL);
        assertThat(text.indexAt(9)).isEqualTo(7);
    }

    @Test
    void halfASurrogatePairSpoilsOnlyItself() {
        assertThat(new DecodedText(Samples.hex("d83d 0041 d83d de00 00"), UTF_16BE).text())
                .isEqualTo("\ufffdA😀\ufffd");
        assertThat(new DecodedText(Samples.hex("0000d83d 00000041"), Charset.forName("UTF-32BE")).badCount())
                .isOne();
    }

    @Test
    void onlyTheTouchedBytesChangeAndANewLineEndsLikeMost() throws Exception {
        TextDraft draft = new TextDraft(new DecodedText(MIXED, UTF_8));
        draft.change(3, "b", "ü\n");
        assertThat(applied(draft, MIXED)).isEqualTo(Samples.hex("61 0d0a ff c3bc 0d0a 0a fe 00 c3a9 0d 63 0d0a"));
    }

    @Test
    void undoingADeletionBringsBackTheVeryBytes() throws Exception {
        TextDraft draft = new TextDraft(new DecodedText(MIXED, UTF_8));
        draft.change(2, "\ufffdb\n", "");
        draft.change(2, "", "\ufffdb\n");
        assertThat(draft.isChanged()).isFalse();
        assertThat(draft.edit(0, Range.at(0)).changesNothing()).isTrue();
    }

    @Test
    void theBreaksInALongLineAreNoBytes() throws Exception {
        byte[] bytes = "a".repeat(2 * DecodedText.LONGEST_LINE + 1).getBytes(UTF_8);
        DecodedText text = new DecodedText(bytes, UTF_8);
        TextDraft draft = new TextDraft(text);
        draft.change(DecodedText.LONGEST_LINE, "\n", "");
        assertThat(text.text()).hasLineCount(3);
        assertThat(applied(draft, bytes)).isEqualTo(bytes);
    }

    @Test
    void aCharacterThatTheCharsetLacksIsRefusedAtItsPlace() {
        TextDraft draft = new TextDraft(new DecodedText(Samples.hex("61 62"), ISO_8859_1));
        draft.change(1, "", "é€");
        LiteralException fault = catchThrowableOfType(LiteralException.class, () -> draft.edit(0, Range.at(0)));
        assertThat(fault).hasMessage("ISO-8859-1 has no character U+20AC");
        assertThat(fault.position()).isEqualTo(2);
    }

    @Test
    void anEditThatWouldUpsetAShiftStateIsRefused() {
        Charset shifting = Charset.forName("ISO-2022-JP");
        TextDraft draft = new TextDraft(new DecodedText("日本語".getBytes(shifting), shifting));
        draft.change(2, "", "a");
        assertThatThrownBy(() -> draft.edit(0, Range.at(0))).hasMessageContaining("beside it");
    }

    @Test
    void everyCharsetOfTheJdkShowsAnyBytes() {
        byte[] bytes = Samples.random(600);
        for (Charset charset : Charset.availableCharsets().values()) {
            DecodedText text = new DecodedText(bytes, charset);
            assertThat(IntStream.rangeClosed(0, text.length()).map(text::byteOffset))
                    .as(charset.name())
                    .isSorted()
                    .endsWith(600);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-32BE", "Shift_JIS"})
    void randomEditsAgreeWithAListOfEachCharactersBytes(String name) throws Exception {
        Charset charset = Charset.forName(name);
        Random random = new Random(4);
        for (int round = 0; round < 100; round++) {
            List<String> units = new ArrayList<>();
            random.ints(20, 0, 4)
                    .forEach(pick -> units.add(List.of("a", "日", "\r\n", "\n").get(pick)));
            byte[] bytes = String.join("", units).getBytes(charset);
            DecodedText decoded = new DecodedText(bytes, charset);
            StringBuilder shown = new StringBuilder(decoded.text());
            TextDraft draft = new TextDraft(decoded);
            for (int edit = 0; edit < 5; edit++) {
                int from = random.nextInt(units.size());
                int to = Math.min(units.size(), from + random.nextInt(3));
                List<String> typed = List.of("x", "本").subList(0, random.nextInt(3));
                draft.change(from, shown.substring(from, to), String.join("", typed));
                shown.replace(from, to, String.join("", typed));
                units.subList(from, to).clear();
                units.addAll(from, typed);
            }
            assertThat(applied(draft, bytes)).isEqualTo(String.join("", units).getBytes(charset));
        }
    }

    @Test
    void aMarkChoosesTheCharsetAndIsLeftOutOfThePassage() throws IOException {
        Snapshot file = Snapshot.of(Samples.hex("fffe 6100 6200"));
        assertThat(Passage.of(file, Range.at(3), null)).isEqualTo(new Passage(new Range(2, 6), UTF_16LE, true));
        assertThat(Passage.of(file, new Range(4, 6), Charset.forName("UTF-16")))
                .isEqualTo(new Passage(new Range(4, 6), UTF_16LE, true));
        assertThat(Passage.of(file, Range.at(0), ISO_8859_1)).isEqualTo(new Passage(file.range(), ISO_8859_1, false));
    }

    @Test
    void theTextRoundTheCaretIsBoundedAndCutBetweenCharacters() throws IOException {
        Snapshot file = Snapshot.repeat("日".getBytes(UTF_8), 3L << 40);
        Range range = Passage.of(file, Range.at(1L << 40), null).range();
        assertThat(range.contains(1L << 40)).isTrue();
        assertThat(new DecodedText(file.read(range), UTF_8).badCount()).isZero();
    }

    private static byte[] applied(TextDraft draft, byte[] bytes) throws IOException, LiteralException {
        return draft.edit(0, Range.at(0)).applyTo(Snapshot.of(bytes)).toByteArray();
    }
}
