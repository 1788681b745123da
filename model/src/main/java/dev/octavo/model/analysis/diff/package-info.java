/** The insertions, deletions and changes that lead from one file to another, in linear time and bounded memory. */
@NullMarked
package dev.octavo.model.analysis.diff;

import org.jspecify.annotations.NullMarked;
