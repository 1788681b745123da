/** Reads the bytes that a literal, a dump or other pasted text stands for, or says where and why it cannot. */
@NullMarked
package dev.octavo.model.literal.read;

import org.jspecify.annotations.NullMarked;
