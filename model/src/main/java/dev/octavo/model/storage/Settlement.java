package dev.octavo.model.storage;

/**
 * What became of a write in place that a dead process left unfinished.
 *
 * @param whole false if the file may still be a mixture of old and new bytes
 * @param message in lower case, to follow the file's name and a colon
 */
public record Settlement(boolean whole, String message) {}
