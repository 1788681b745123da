/** The library's procedures over a range of any size, each as an {@link dev.octavo.model.region.Operation}. */
@NullMarked
package dev.octavo.model.region;

import org.jspecify.annotations.NullMarked;
