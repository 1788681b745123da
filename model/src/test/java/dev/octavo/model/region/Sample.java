package dev.octavo.model.region;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.octavo.model.bytes.Bytestring;
import dev.octavo.model.document.Edit;
import dev.octavo.model.document.Progress;
import dev.octavo.model.document.Range;
import dev.octavo.model.document.Snapshot;
import java.io.IOException;
import java.util.Arrays;
import java.util.Random;

/** Random bytes amid others, in pieces so short that every operation crosses borders. */
record Sample(Bytestring before, Bytestring inside, Bytestring after, Snapshot bytes) {
    static Sample of(Random random, int longest, int values) {
        return around(random, bytes(random, random.nextInt(longest + 1), values));
    }

    static Sample around(Random random, Bytestring inside) {
        Bytestring before = bytes(random, random.nextInt(3), 3);
        Bytestring after = bytes(random, random.nextInt(3), 3);
        byte[] all = Bytestring.from(before, inside, after).toByteArray();
        Snapshot snapshot = Snapshot.EMPTY;
        for (int start = 0; start < all.length; ) {
            int end = Math.min(all.length, start + 1 + random.nextInt(5 + all.length / 8));
            snapshot = snapshot.concat(Snapshot.of(Arrays.copyOfRange(all, start, end)));
            start = end;
        }
        return new Sample(before, inside, after, snapshot);
    }

    static Sample text(String text) {
        return around(new Random(1), Bytestring.copyOf(text.getBytes(ISO_8859_1)));
    }

    static Bytestring bytes(Random random, int length, int values) {
        return Bytestring.of(random.ints(length, 0, values).toArray());
    }

    static Bytestring read(Snapshot snapshot) throws IOException {
        return Bytestring.copyOf(snapshot.toByteArray());
    }

    Range range() {
        return Range.ofLength(before.length(), inside.length());
    }

    Edit edit(Operation operation) throws IOException {
        return operation.edit(bytes, range(), Progress.NONE);
    }

    /** Asserts that the operation changes the range alone, selects the result, and previews it truly. */
    void becomes(Operation operation, Bytestring expected) throws IOException {
        Edit edit = edit(operation);
        assertThat(read(edit.applyTo(bytes))).isEqualTo(Bytestring.from(before, expected, after));
        assertThat(edit.selection()).isEqualTo(Range.ofLength(before.length(), expected.length()));
        Preview preview = operation.preview(bytes, range(), Progress.NONE);
        assertThat(read(preview.head())).isEqualTo(expected);
        assertThat(preview.length()).hasValue(expected.length());
        if (operation instanceof Conversion conversion) {
            conversion
                    .resultLength(inside.length())
                    .ifPresent(length -> assertThat(length).isEqualTo(expected.length()));
        }
    }
}
