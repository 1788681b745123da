package dev.octavo.model.literal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.HexFormat;
import java.util.Random;

/** Bytes that writers and readers get wrong. */
public final class Samples {
    private Samples() {}

    public static byte[] allValues() {
        byte[] bytes = new byte[256];
        for (int value = 0; value < bytes.length; value++) {
            bytes[value] = (byte) value;
        }
        return bytes;
    }

    /** Returns each pair of bytes that could run into each other, then trigraphs, comments and runs of spaces. */
    public static byte[] awkward() {
        String tricky = "\0\n\r\t\033\211\377\"'\\?/*{$ 017afFxu|;";
        StringBuilder text = new StringBuilder();
        for (String first : tricky.split("", -1)) {
            for (String second : tricky.split("", -1)) {
                text.append(first).append(second);
            }
        }
        text.append("??(??)??/??'??<??>??!??-??=???(\nc\\u000a\"\"\"")
                .append(" ".repeat(170))
                .append('\\');
        return text.toString().getBytes(ISO_8859_1);
    }

    public static byte[] random(int length) {
        byte[] bytes = new byte[length];
        new Random(length).nextBytes(bytes);
        return bytes;
    }

    public static byte[] hex(String digits) {
        return HexFormat.of().parseHex(digits.replace(" ", ""));
    }
}
