package dev.octavo.model.document;

/** The one kind of edit: these bytes in place of that range. An empty range inserts; no bytes delete. */
public record Replacement(Range range, Snapshot bytes) {}
