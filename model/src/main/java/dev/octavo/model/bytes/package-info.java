/**
 * Strings of unsigned bytes: {@link dev.octavo.model.bytes.Bytestring}, its text forms, strict character encodings and
 * Scheme's ports.
 */
@NullMarked
package dev.octavo.model.bytes;

import org.jspecify.annotations.NullMarked;
