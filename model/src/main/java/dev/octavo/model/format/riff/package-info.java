/** RIFF containers: WAV, WebP and AVI. */
@NullMarked
package dev.octavo.model.format.riff;

import org.jspecify.annotations.NullMarked;
