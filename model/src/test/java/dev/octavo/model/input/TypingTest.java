package dev.octavo.model.input;

import static org.assertj.core.api.Assertions.assertThat;

import dev.octavo.model.document.Range;
import dev.octavo.model.document.Snapshot;
import java.io.IOException;
import java.util.HexFormat;
import java.util.Random;
import org.junit.jupiter.api.Test;

class TypingTest {
    @Test
    void randomKeysAgreeWithEditingAStringOfDigits() throws IOException {
        Random random = new Random(4);
        Snapshot bytes = Snapshot.EMPTY;
        StringBuilder digits = new StringBuilder();
        int cursor = 0;
        for (int step = 0; step < 5000; step++) {
            if (random.nextInt(4) == 0) {
                cursor = random.nextInt(digits.length() + 1);
            }
            boolean inserting = random.nextBoolean();
            Typing typing = new Typing(bytes, Range.at(cursor / 2), cursor % 2 == 1, inserting);
            Typing.Stroke stroke;
            if (random.nextInt(4) == 0) {
                stroke = typing.backspace();
                int start = Math.max(0, cursor - 1) / 2 * 2;
                digits.delete(start, cursor == 0 ? 0 : start + 2);
                cursor = start;
            } else {
                int digit = random.nextInt(16);
                stroke = typing.enterDigit(digit);
                if (cursor == digits.length() || (inserting && cursor % 2 == 0)) {
                    digits.insert(cursor, "00");
                }
                digits.setCharAt(cursor++, Character.forDigit(digit, 16));
            }
            bytes = stroke.edit().applyTo(bytes);
            assertThat(HexFormat.of().formatHex(bytes.toByteArray())).isEqualTo(digits.toString());
            assertThat(2 * stroke.edit().selection().start() + (stroke.lowNibble() ? 1 : 0))
                    .isEqualTo(cursor);
        }
    }

    @Test
    void overwritingASelectionKeepsTheLengthAndInsertingReplacesIt() throws IOException {
        Snapshot bytes = Snapshot.of(new byte[] {1, 2, 3});
        Range selected = new Range(1, 3);
        assertThat(new Typing(bytes, selected, false, false)
                        .enter(new byte[] {9})
                        .edit()
                        .applyTo(bytes)
                        .toByteArray())
                .containsExactly(1, 9, 3);
        assertThat(new Typing(bytes, selected, false, true)
                        .enterDigit(1)
                        .edit()
                        .applyTo(bytes)
                        .toByteArray())
                .containsExactly(1, 0x10);
    }
}
