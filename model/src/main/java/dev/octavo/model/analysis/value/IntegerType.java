package dev.octavo.model.analysis.value;

import dev.octavo.model.input.Numbers;
import java.util.Optional;

/** A whole number, in two's complement if it is signed. */
record IntegerType(int size, boolean isSigned) implements WordType {
    @Override
    public String label() {
        return (isSigned ? "Signed " : "Unsigned ") + Byte.SIZE * size;
    }

    @Override
    public Optional<String> format(long bits) {
        int spare = Long.SIZE - Byte.SIZE * size;
        return Optional.of(isSigned ? Long.toString((bits << spare) >> spare) : Long.toUnsignedString(bits));
    }

    @Override
    public long parse(String text) {
        return Numbers.parseInteger(text, isSigned, Byte.SIZE * size);
    }
}
