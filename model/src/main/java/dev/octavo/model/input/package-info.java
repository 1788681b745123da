/** The small grammars that every field and argument shares: OFFSET, RANGE, BYTES and SET. */
@NullMarked
package dev.octavo.model.input;

import org.jspecify.annotations.NullMarked;
