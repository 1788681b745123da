package dev.octavo.model.analysis.value;

/**
 * A value in words, and how many bytes it takes.
 *
 * @param isValid false if the bytes are no value of the type, which the text then says
 */
public record Reading(String text, int length, boolean isValid) {
    static Reading of(String text, int length) {
        return new Reading(text, length, true);
    }

    static Reading invalid(int length) {
        return new Reading("invalid", length, false);
    }
}
