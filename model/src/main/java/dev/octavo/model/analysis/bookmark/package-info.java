/** Named ranges that follow a document's edits and are kept from one run to the next. */
@NullMarked
package dev.octavo.model.analysis.bookmark;

import org.jspecify.annotations.NullMarked;
