package dev.octavo.model.search;

import java.nio.ByteBuffer;

/**
 * Bytes read for one scan. Matches start from index {@code from} up to {@code to}; the bytes around are context.
 *
 * @param bytes little-endian, with room for a word to be read from any of them
 * @param length how many of the bytes were read
 * @param isLast whether nothing that is searched lies after them
 */
record Window(ByteBuffer bytes, int from, int to, int length, boolean isLast) {}
