package dev.octavo.model.region;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.octavo.model.bytes.Bytestring;
import dev.octavo.model.bytes.Codec;
import dev.octavo.model.bytes.Grammar;
import dev.octavo.model.document.CountingSource;
import dev.octavo.model.document.Document;
import dev.octavo.model.document.Edit;
import dev.octavo.model.document.Progress;
import dev.octavo.model.document.Range;
import dev.octavo.model.document.Snapshot;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class SplitTest {
    private static final int TRIES = 200;

    private final Random random = new Random(11);

    @ParameterizedTest
    @EnumSource
    void splitAndJoinAgreeWithTheLibrary(Grammar grammar) throws IOException {
        for (int i = 0; i < TRIES; i++) {
            Sample sample = Sample.of(random, 8, 3);
            Split split = new Split(Bytestring.of(0), grammar);
            List<Bytestring> expected = sample.inside().split(0, grammar);
            assertThat(contents(split.pieces(sample.bytes(), sample.range()))).isEqualTo(expected);

            Join join = new Join(
                    Sample.bytes(random, random.nextInt(3), 256),
                    List.of(Grammar.values()).get(random.nextInt(4)));
            if (expected.isEmpty() && join.grammar() == Grammar.STRICT_INFIX) {
                assertThatThrownBy(() -> sample.edit(new Rejoin(split, join))).hasMessageContaining("strict-infix");
                continue;
            }
            Bytestring joined = Bytestring.join(expected, join.delimiter(), join.grammar());
            sample.becomes(new Rejoin(split, join), joined);
            List<Snapshot> parts = expected.stream()
                    .map(each -> Snapshot.of(each.toByteArray()))
                    .toList();
            assertThat(Sample.read(join.of(parts))).isEqualTo(joined);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            INFIX  | --a--b-- | '(#u8"" #u8"a" #u8"b" #u8"")
            PREFIX | ----a--  | '(#u8"" #u8"a" #u8"")
            SUFFIX | --a--b-- | '(#u8"" #u8"a" #u8"b")
            SUFFIX | a---     | '(#u8"a" #u8"-")
            PREFIX | -        | '(#u8"-")
            INFIX  | ``       | '()
            INFIX  | "--é     | '(#u8"\\"" #u8"\\xe9;")
            """)
    void aSequenceSplitsFromLeftToRight(Grammar grammar, String text, String list) throws IOException {
        Sample sample = Sample.text(text);
        PieceText pieces = new PieceText(new Split(Bytestring.from("--"), grammar), sample.bytes(), sample.range());
        assertThat(pieces.schemeList(list.length(), Progress.NONE)).hasValue(list);
        assertThat(pieces.schemeList(list.length() - 1, Progress.NONE)).isEmpty();
    }

    @Test
    void linesAreTheLibrarysLiteralsAcrossBuffers() throws IOException {
        Bytestring bytes = Bytestring.from(Sample.bytes(random, 70_000, 256), Sample.bytes(random, 200_000, 255));
        Sample sample = Sample.around(random, bytes);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        new PieceText(new Split(Bytestring.of(255), Grammar.INFIX), sample.bytes(), sample.range())
                .writeLines(out, Progress.NONE);
        assertThat(out.toString(US_ASCII).lines())
                .containsExactlyElementsOf(
                        bytes.split(255).stream().map(Codec.NOTATION::encode).toList());
    }

    @ParameterizedTest
    @EnumSource
    void piecesFollowEdits(Grammar grammar) throws IOException {
        Document document = new Document(Sample.of(random, 30, 3).bytes());
        Split split = new Split(Bytestring.of(0), grammar);
        Pieces[] pieces = {split.pieces(document.snapshot(), document.snapshot().range())};
        document.addListener(change -> pieces[0] = pieces[0].after(change, document.snapshot()));
        for (int i = 0; i < TRIES; i++) {
            int size = (int) document.snapshot().size();
            Range range = Range.between(random.nextInt(size + 1), random.nextInt(size + 1));
            document.apply(Edit.replace("Edit", range, Sample.of(random, 8, 3).bytes()), range);
            assertThat(contents(pieces[0]))
                    .isEqualTo(Sample.read(document.snapshot()).split(0, grammar));
        }
    }

    @Test
    void millionsOfPiecesAreNumberedAndCostFewReads() throws IOException {
        CountingSource source = CountingSource.ofZeros(5_000_000);
        Snapshot zeros = Snapshot.of(source);
        Pieces pieces = new Split(Bytestring.of(0), Grammar.INFIX)
                .pieces(zeros, zeros.range())
                .collect(Progress.NONE);
        assertThat(pieces.size()).isEqualTo(5_000_001);
        assertThat(pieces.get(4_321_000)).isEqualTo(Range.at(4_321_000));
        assertThat(source.reads().get()).isLessThan(100);
    }

    private static List<Bytestring> contents(Pieces pieces) throws IOException {
        pieces.collect(Progress.NONE);
        List<Bytestring> contents = new ArrayList<>();
        for (long number = 0; number < pieces.size(); number++) {
            contents.add(Sample.read(pieces.bytes().slice(pieces.get(number))));
        }
        return contents;
    }
}
