/** The one table of commands, and the menus, toolbar and palette that it feeds. */
@NullMarked
package dev.octavo.ui.commands;

import org.jspecify.annotations.NullMarked;
