/** Writes bytes of any size as a literal of a programming language, or as hex, base64 or a dump. */
@NullMarked
package dev.octavo.model.literal.write;

import org.jspecify.annotations.NullMarked;
