/** Finds and replaces patterns in snapshots of any size. */
@NullMarked
package dev.octavo.model.search;

import org.jspecify.annotations.NullMarked;
