/** The evidence against a reading. Each doubt is one class, and a line in {@code Doubts}. */
@NullMarked
package dev.npi.io.internal.meaning.doubt;

import org.jspecify.annotations.NullMarked;
