/** Knows a file's format by its bytes and reads it into one tree of parts and findings. */
@NullMarked
package dev.octavo.model.format;

import org.jspecify.annotations.NullMarked;
