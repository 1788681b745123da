package dev.octavo.model.analysis.diff;

/** The offsets at which one window of bytes ends on each side. */
record Anchor(long left, long right) {}
