/** The bytes at an offset read as a number, character, time or UUID, and written back. */
@NullMarked
package dev.octavo.model.analysis.value;

import org.jspecify.annotations.NullMarked;
