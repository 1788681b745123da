/** The bookmark commands and panel, and the storing of each file's bookmarks. */
@NullMarked
package dev.octavo.ui.tools.bookmarks;

import org.jspecify.annotations.NullMarked;
