/** PNG and APNG: chunks, their rules, a preview, and edits that keep lengths and CRCs right. */
@NullMarked
package dev.octavo.model.format.png;

import org.jspecify.annotations.NullMarked;
