/** What a pass over the bytes can tell: checksums, a histogram, entropy and runs of text. */
@NullMarked
package dev.octavo.model.analysis;

import org.jspecify.annotations.NullMarked;
