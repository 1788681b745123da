package dev.octavo.model.analysis.value;

import dev.octavo.model.input.InputException;
import java.util.Optional;

/** One byte as eight binary digits. */
record BinaryType() implements WordType {
    @Override
    public String label() {
        return "Binary";
    }

    @Override
    public int size() {
        return 1;
    }

    @Override
    public Optional<String> format(long bits) {
        return Optional.of(Long.toBinaryString(bits | 0x100).substring(1));
    }

    @Override
    public long parse(String text) {
        String digits = text.strip().replaceFirst("^(0b|#b)", "").replaceAll("[ _]", "");
        if (!digits.matches("[01]{1,8}")) {
            throw new InputException("A byte is one to eight binary digits, such as 01000001");
        }
        return Long.parseLong(digits, 2);
    }
}
