/** What a document holds, as the writers and the pictures see it. */
@NullMarked
package dev.npi.report.internal.content;

import org.jspecify.annotations.NullMarked;
