/** What the user chose, kept from one run to the next. */
@NullMarked
package dev.octavo.ui.settings;

import org.jspecify.annotations.NullMarked;
