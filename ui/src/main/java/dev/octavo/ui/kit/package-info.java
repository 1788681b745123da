/** Parts that every feature builds with: background jobs, notices, dialogs, forms and lists. */
@NullMarked
package dev.octavo.ui.kit;

import org.jspecify.annotations.NullMarked;
