/** The third step: from cells to numbers, dates and labels. */
@NullMarked
package dev.npi.io.internal.value;

import org.jspecify.annotations.NullMarked;
