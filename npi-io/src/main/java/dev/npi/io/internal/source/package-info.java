/** The first step: from a file or a stream, perhaps packed, to text or to the parts of a workbook. */
@NullMarked
package dev.npi.io.internal.source;

import org.jspecify.annotations.NullMarked;
