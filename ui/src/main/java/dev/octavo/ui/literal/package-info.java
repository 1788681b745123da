/** Copying and pasting bytes as text, and the Literal and Text panels. */
@NullMarked
package dev.octavo.ui.literal;

import org.jspecify.annotations.NullMarked;
