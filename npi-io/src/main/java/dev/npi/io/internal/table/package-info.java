/** The second step: from text or a sheet to rows of cells under a heading. */
@NullMarked
package dev.npi.io.internal.table;

import org.jspecify.annotations.NullMarked;
