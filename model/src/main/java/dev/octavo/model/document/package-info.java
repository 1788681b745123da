/** Bytes of any size as immutable {@link dev.octavo.model.document.Snapshot}s, and the history of edits to them. */
@NullMarked
package dev.octavo.model.document;

import org.jspecify.annotations.NullMarked;
