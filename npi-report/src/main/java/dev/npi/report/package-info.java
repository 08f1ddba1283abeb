/** Writes a report for people or programs. Wrap it in a {@link dev.npi.report.Document}, and pick a {@link dev.npi.report.Format}. */
@NullMarked
package dev.npi.report;

import org.jspecify.annotations.NullMarked;
