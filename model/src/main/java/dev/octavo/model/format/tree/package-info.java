/** The tree of parts and findings that every format is read into, and the tools to read one with. */
@NullMarked
package dev.octavo.model.format.tree;

import org.jspecify.annotations.NullMarked;
