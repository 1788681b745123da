/** The find bar, the Matches panel and the commands that step through matches and replace them. */
@NullMarked
package dev.octavo.ui.search;

import org.jspecify.annotations.NullMarked;
