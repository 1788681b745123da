/** The Exif metadata that PNG, JPEG and WebP files carry. */
@NullMarked
package dev.octavo.model.format.exif;

import org.jspecify.annotations.NullMarked;
