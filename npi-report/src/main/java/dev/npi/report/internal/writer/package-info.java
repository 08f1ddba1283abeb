/** Writes a document as text, JSON, CSV or a page. */
@NullMarked
package dev.npi.report.internal.writer;

import org.jspecify.annotations.NullMarked;
