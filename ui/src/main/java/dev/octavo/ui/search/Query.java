package dev.octavo.ui.search;

import dev.octavo.model.search.PatternForm;
import java.util.Optional;

/** A pattern as it stands in the find bar. */
record Query(PatternForm form, String text) {
    /** Reads what {@link #stored} wrote. */
    static Optional<Query> fromStored(String stored) {
        return PatternForm.all().stream()
                .filter(form -> stored.startsWith(name(form)))
                .findFirst()
                .map(form -> new Query(form, stored.substring(name(form).length())));
    }

    /** Returns the text after its form's prefix, as on the command line. */
    String stored() {
        return name(form) + text;
    }

    /** Notation needs no prefix on the command line, but in the bar it may be typed without its quotes. */
    private static String name(PatternForm form) {
        return form.prefix().isEmpty() ? "notation:" : form.prefix();
    }
}
