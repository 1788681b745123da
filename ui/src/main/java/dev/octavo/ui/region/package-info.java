/** The Region menu's pop-overs, moving by a set of bytes, and the Pieces panel. */
@NullMarked
package dev.octavo.ui.region;

import org.jspecify.annotations.NullMarked;
