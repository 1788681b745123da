package dev.octavo.model.bytes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Random;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;

/** Short ways to make bytes and to catch refusals, none of which goes through the code under test. */
final class Fixtures {
    private Fixtures() {}

    static Bytestring ascii(String text) {
        return Bytestring.copyOf(text.getBytes(StandardCharsets.US_ASCII));
    }

    static Bytestring hex(String digits) {
        return Bytestring.copyOf(HexFormat.of().parseHex(digits.replace(" ", "")));
    }

    static Bytestring random(int length) {
        byte[] bytes = new byte[length];
        new Random(length).nextBytes(bytes);
        return Bytestring.copyOf(bytes);
    }

    /** Returns a stream that gives one byte a call, so that every border between buffers is met. */
    static InputStream trickle(Bytestring bytes) {
        return new FilterInputStream(bytes.asInputStream()) {
            @Override
            public int read(byte[] into, int from, int length) throws IOException {
                return super.read(into, from, Math.min(1, length));
            }
        };
    }

    static BytestringException refusal(ThrowingCallable call) {
        BytestringException refusal = catchThrowableOfType(BytestringException.class, call);
        assertThat(refusal).as("a refusal").isNotNull();
        assertThat(refusal.reason()).matches("[ -~]+");
        return refusal;
    }

    static void assertRefused(long position, String cause, ThrowingCallable call) {
        BytestringException refusal = refusal(call);
        assertThat(refusal.reason()).contains(cause);
        assertThat(refusal.position()).as(refusal.reason()).isEqualTo(position);
    }
}
