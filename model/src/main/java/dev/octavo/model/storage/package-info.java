/** Opening files, saving them so that no byte is lost, and recovering unsaved edits after a crash. */
@NullMarked
package dev.octavo.model.storage;

import org.jspecify.annotations.NullMarked;
