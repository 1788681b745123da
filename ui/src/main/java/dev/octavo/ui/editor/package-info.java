/** One tab's state, and the three panes that show and change it. */
@NullMarked
package dev.octavo.ui.editor;

import org.jspecify.annotations.NullMarked;
