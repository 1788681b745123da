/** ZIP archives and their kin, such as JAR. */
@NullMarked
package dev.octavo.model.format.zip;

import org.jspecify.annotations.NullMarked;
