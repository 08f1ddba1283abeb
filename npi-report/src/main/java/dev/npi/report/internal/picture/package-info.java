/** Draws charts. Nothing else leads to the graphics libraries. */
@NullMarked
package dev.npi.report.internal.picture;

import org.jspecify.annotations.NullMarked;
