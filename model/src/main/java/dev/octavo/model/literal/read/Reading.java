package dev.octavo.model.literal.read;

import dev.octavo.model.document.Snapshot;

/**
 * The bytes that some text stands for.
 *
 * @param description what the text was taken for, as it follows "Pasted as": {@code hex}, {@code a dump}
 */
public record Reading(Syntax syntax, String description, Snapshot bytes) {}
