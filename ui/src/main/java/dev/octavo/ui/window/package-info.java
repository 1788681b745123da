/** The window: lays out the workbench and installs the features. */
@NullMarked
package dev.octavo.ui.window;

import org.jspecify.annotations.NullMarked;
