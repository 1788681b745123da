/** The inspector, strings and checksums panels, and the installing of every tool. */
@NullMarked
package dev.octavo.ui.tools;

import org.jspecify.annotations.NullMarked;
