/** What a feature sees of the window. */
@NullMarked
package dev.octavo.ui.workbench;

import org.jspecify.annotations.NullMarked;
