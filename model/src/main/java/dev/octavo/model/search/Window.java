package dev.octavo.model.search;

/**
 * Bytes read for one scan. Matches start from index {@code from} up to {@code to}; the bytes around are context.
 *
 * @param length how many of the bytes were read
 * @param isLast whether nothing that is searched lies after them
 */
@SuppressWarnings("ArrayRecordComponent") // A view of a reused buffer, never compared or kept.
record Window(byte[] bytes, int from, int to, int length, boolean isLast) {}
