package dev.octavo.model.format.tree;

import java.util.Locale;

/** How much a finding matters. */
public enum Severity {
    /** The file, or some of its content, cannot be read as it was meant. */
    ERROR,
    /** The format's rules are broken in a way that programs put up with. */
    WARNING;

    /** Returns {@code error} or {@code warning}. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
