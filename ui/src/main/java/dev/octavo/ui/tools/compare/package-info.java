/** A tab that shows two files side by side with their differences. */
@NullMarked
package dev.octavo.ui.tools.compare;

import org.jspecify.annotations.NullMarked;
