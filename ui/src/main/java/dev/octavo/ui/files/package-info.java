/** Opening, saving and closing files. */
@NullMarked
package dev.octavo.ui.files;

import org.jspecify.annotations.NullMarked;
