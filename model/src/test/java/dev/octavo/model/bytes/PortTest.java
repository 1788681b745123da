package dev.octavo.model.bytes;

import static dev.octavo.model.bytes.Fixtures.assertRefused;
import static dev.octavo.model.bytes.Fixtures.hex;
import static dev.octavo.model.bytes.Fixtures.trickle;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.stream.IntStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What Script-Fu's page on string ports shows and promises, and the binary ports. */
class PortTest {
    @Test
    void writingAStringOfThreeCharactersWritesFive() throws IOException {
        OutputPort port = OutputPort.forString();
        port.writeDatum(new Datum.Text("foo"));
        assertThat(port.text()).isEqualTo("\"foo\"").hasSize(5);
        assertThat(InputPort.ofString(port.text()).readDatum()).contains(new Datum.Text("foo"));
    }

    @Test
    void bytesCharactersAndDataShareOneCursor() throws IOException {
        InputPort port = InputPort.ofString("λ😀 x)");
        assertThat(port.peekChar()).isEqualTo('λ');
        assertThat(port.read()).isEqualTo(0xce);
        assertRefused(1, "not valid UTF-8", port::readChar);
        assertThat(port.read()).isEqualTo(0xbb);
        assertThat(port.readChar()).isEqualTo(0x1f600);
        assertThat(port.readDatum()).contains(new Datum.Symbol("x"));
        assertThat(port.position()).isEqualTo(8);
        assertThat(port.peek()).isEqualTo(')');
    }

    @Test
    void aPortOnAReaderCountsChars() throws IOException {
        InputPort port = InputPort.ofReader(new StringReader("λ😀 \ud800"));
        assertThat(port.readDatum()).contains(new Datum.Symbol("λ😀"));
        assertRefused(4, "surrogate", port::readDatum);
    }

    @Test
    void bytesAndCharactersShareOneBuffer() throws IOException {
        OutputPort port = OutputPort.forString();
        port.writeChar(0x1f600);
        port.writeByte(0xce);
        assertRefused(4, "ends inside", port::text);
        port.writeByte(0xbb);
        assertThat(port.append("abc", 1, 2).text()).isEqualTo("😀λb");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "\0after"})
    void inputEndsAtTheEndOrAtNul(String text) throws IOException {
        InputPort port = InputPort.ofString(text);
        assertThat(port.read()).isEqualTo(-1);
        assertThat(port.readChar()).isEqualTo(-1);
        assertThat(port.readDatum()).isEmpty();
    }

    @Test
    void aStringPortRefusesNulButTakesItsEscape() throws IOException {
        OutputPort port = OutputPort.forString();
        assertRefused(0, "NUL", () -> port.writeByte(0));
        assertRefused(0, "NUL", () -> port.writeChar(0));
        assertRefused(1, "NUL", () -> port.append("a\0"));
        assertRefused(0, "not a byte", () -> port.writeByte(321));
        assertRefused(0, "not a Unicode character", () -> port.writeChar(0xd800));
        port.writeDatum(new Datum.Text("\0"));
        assertThat(port.text()).isEqualTo("\"\\x00;\"");
    }

    @Test
    void binaryPortsCarryAnyByteAndKeepTheirOwnCopy() throws IOException {
        Bytestring all = Bytestring.of(IntStream.range(0, 256).toArray());
        Bytestring given = all.copy();
        InputPort in = InputPort.ofBytes(given);
        OutputPort out = OutputPort.forBytes();
        given.set(0, 1);
        in.transferTo(out);
        assertThat(out.bytes()).isEqualTo(all);
    }

    @Test
    void outputStartsEmptyGrowsWithoutLimitAndIsReadWhole() throws IOException {
        OutputPort port = OutputPort.forString("initial");
        String before = port.text();
        port.append("x".repeat(1000));
        assertThat(before).isEmpty();
        assertThat(port.text()).hasSize(1000).isEqualTo(port.text());
    }

    @ParameterizedTest
    @ValueSource(strings = {"80", "c080", "e08080", "eda080", "f4908080", "f888808080", "ff", "c341", "e282"})
    void aBadCharacterIsRefusedWithoutMoving(String bytes) throws IOException {
        InputPort port = InputPort.ofStream(trickle(hex(bytes)));
        assertRefused(0, "UTF-8", port::readChar);
        assertThat(Bytestring.copyOf(port.readAllBytes())).isEqualTo(hex(bytes));
    }

    @Test
    void aClosedPortThrowsButMayBeClosedAgain() throws IOException {
        InputPort in = InputPort.ofString("#u8\"\"");
        OutputPort out = OutputPort.forString();
        for (int i = 0; i < 2; i++) {
            in.close();
            out.close();
        }
        List<ThrowingCallable> calls = List.of(
                in::read,
                in::readAllBytes,
                in::readChar,
                in::readDatum,
                () -> Notation.read(in),
                out::text,
                out::bytes,
                () -> out.writeByte(1),
                () -> out.append(""),
                () -> out.writeDatum(new Datum.Int(1)));
        calls.forEach(call -> assertThatIOException().isThrownBy(call).withMessage("The port is closed"));
    }
}
