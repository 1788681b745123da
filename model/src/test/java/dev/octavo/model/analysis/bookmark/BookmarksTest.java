package dev.octavo.model.analysis.bookmark;

import static org.assertj.core.api.Assertions.assertThat;

import dev.octavo.model.analysis.bookmark.Bookmarks.Mark;
import dev.octavo.model.document.Document;
import dev.octavo.model.document.Edit;
import dev.octavo.model.document.Range;
import dev.octavo.model.document.Snapshot;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class BookmarksTest {
    private final Document document = new Document(filler(100));
    private final Bookmarks bookmarks = new Bookmarks(document);

    @Test
    void aBookmarkStaysOnItsBytesThroughRandomEditsUndosAndRedos() throws IOException {
        Random random = new Random(5);
        for (int round = 0; round < 200; round++) {
            Snapshot start =
                    filler(20).concat(Snapshot.repeat(new byte[] {1}, 10)).concat(filler(20));
            Document edited = new Document(start);
            Mark mark = new Bookmarks(edited).add(bookmark(20, 30));
            for (int step = 0; step < 30; step++) {
                changeAtRandom(edited, random);
                assertThat(ones(edited.snapshot().slice(mark.range()))).isEqualTo(ones(edited.snapshot()));
            }
            while (edited.undoName().isPresent()) {
                edited.undo();
            }
            assertThat(mark.range()).isEqualTo(new Range(20, 30));
        }
    }

    @Test
    void bytesInsertedAtEitherEdgeStayOutsideAndThoseWithinJoin() {
        Mark mark = bookmarks.add(bookmark(10, 20));
        splice(20, 20, 3);
        splice(10, 10, 2);
        splice(15, 15, 1);
        splice(5, 40, 35);
        assertThat(mark.range()).isEqualTo(new Range(12, 23));
    }

    @Test
    void aDeletedBookmarkIsEmptyUntilUndone() {
        Mark mark = bookmarks.add(bookmark(10, 20));
        splice(5, 30, 0);
        assertThat(mark.range()).isEqualTo(Range.at(5));
        document.undo();
        assertThat(mark.range()).isEqualTo(new Range(10, 20));
    }

    @Test
    void aBookmarkOnInsertedBytesComesBackWithRedo() {
        splice(10, 10, 8);
        Mark mark = bookmarks.add(bookmark(12, 16));
        document.undo();
        assertThat(mark.range()).isEqualTo(Range.at(10));
        document.redo();
        assertThat(mark.range()).isEqualTo(new Range(12, 16));
    }

    @Test
    void storedRangesIgnoreEditsUntilTheyAreSaved() {
        bookmarks.add(bookmark(10, 20));
        splice(0, 0, 7);
        bookmarks.add(bookmark(57, 67));
        assertThat(bookmarks.asSaved()).containsExactly(bookmark(10, 20), bookmark(50, 60));

        document.markSaved();
        bookmarks.markSaved();
        document.undo();
        assertThat(bookmarks.asSaved()).containsExactly(bookmark(17, 27), bookmark(57, 67));
    }

    @Test
    void bookmarksLoadedLateCatchUpAndThosePastTheEndAreCut() {
        splice(0, 0, 7);
        bookmarks.load(List.of(bookmark(90, 500), bookmark(1, 2)));
        assertThat(bookmarks.all()).extracting(Mark::range).containsExactly(new Range(8, 9), new Range(97, 107));
    }

    @Test
    void reloadingPutsBookmarksBackWhereTheFileHasThem() {
        Mark mark = bookmarks.add(bookmark(10, 20));
        splice(0, 15, 0);
        document.reset(filler(100));
        assertThat(mark.range()).isEqualTo(new Range(10, 20));
    }

    @Test
    void anUndoneEditLeavesNoTraceInWhereALaterBookmarkIsStored() {
        splice(90, 91, 1);
        splice(0, 50, 0);
        document.undo();
        bookmarks.add(bookmark(10, 20));
        assertThat(bookmarks.asSaved()).containsExactly(bookmark(10, 20));
    }

    @Test
    void aBookmarkOnASavedByteIsStoredWhereTheFileHasThatByte() throws IOException {
        Random random = new Random(6);
        byte[] numbered = new byte[100];
        for (int i = 0; i < numbered.length; i++) {
            numbered[i] = (byte) (i + 1);
        }
        for (int round = 0; round < 200; round++) {
            Document edited = new Document(Snapshot.of(numbered));
            Bookmarks marks = new Bookmarks(edited);
            for (int step = 0; step < 20; step++) {
                changeAtRandom(edited, random);
            }
            byte[] now = edited.snapshot().toByteArray();
            List<Bookmark> expected = new ArrayList<>();
            for (int at = 0; at < now.length; at++) {
                if (now[at] != 0) {
                    marks.add(bookmark(at, at + 1));
                    expected.add(bookmark(now[at] - 1, now[at]));
                }
            }
            assertThat(marks.asSaved()).isEqualTo(expected);
        }
    }

    private static void changeAtRandom(Document edited, Random random) {
        int choice = random.nextInt(6);
        long at = random.nextLong(edited.snapshot().size() + 1);
        Range range =
                Range.ofLength(at, random.nextInt(8)).clampTo(edited.snapshot().range());
        Edit edit = Edit.replace("Type", range, filler(random.nextInt(8)));
        if (choice == 0 && edited.undoName().isPresent()) {
            edited.undo();
        } else if (choice == 1 && edited.redoName().isPresent()) {
            edited.redo();
        } else if (choice == 2) {
            edited.extend(edit, range);
        } else {
            edited.apply(edit, range);
        }
    }

    private static int ones(Snapshot bytes) throws IOException {
        List<Byte> values = new ArrayList<>();
        for (byte value : bytes.toByteArray()) {
            values.add(value);
        }
        return Collections.frequency(values, (byte) 1);
    }

    private void splice(long start, long end, int inserted) {
        document.apply(Edit.replace("Edit", new Range(start, end), filler(inserted)), Range.at(start));
    }

    private static Snapshot filler(int size) {
        return Snapshot.of(new byte[size]);
    }

    private static Bookmark bookmark(long start, long end) {
        return new Bookmark(new Range(start, end), "Name", Bookmark.Colour.GREEN, "");
    }
}
