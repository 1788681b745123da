/** The entry point of the program. */
@NullMarked
package dev.octavo.app;

import org.jspecify.annotations.NullMarked;
