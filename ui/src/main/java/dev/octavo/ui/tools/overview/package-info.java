/** The strip beside the scroll bar that maps the whole file. */
@NullMarked
package dev.octavo.ui.tools.overview;

import org.jspecify.annotations.NullMarked;
