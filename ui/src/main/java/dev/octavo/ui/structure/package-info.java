/** The Structure panel: the parts of a file as a tree and as tints, its findings, and the edits that mend them. */
@NullMarked
package dev.octavo.ui.structure;

import org.jspecify.annotations.NullMarked;
