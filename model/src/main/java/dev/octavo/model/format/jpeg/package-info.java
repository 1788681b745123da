/** The segments of a JPEG file. */
@NullMarked
package dev.octavo.model.format.jpeg;

import org.jspecify.annotations.NullMarked;
