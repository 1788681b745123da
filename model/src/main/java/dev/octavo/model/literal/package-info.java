/** Bytes as text and text as bytes: what joins the readers and writers to files and to the clipboard. */
@NullMarked
package dev.octavo.model.literal;

import org.jspecify.annotations.NullMarked;
