/** GIF 87a and 89a. */
@NullMarked
package dev.octavo.model.format.gif;

import org.jspecify.annotations.NullMarked;
