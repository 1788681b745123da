/** Shows bytes as text in a character set, and turns edits to that text back into edits to the bytes. */
@NullMarked
package dev.octavo.model.literal.text;

import org.jspecify.annotations.NullMarked;
