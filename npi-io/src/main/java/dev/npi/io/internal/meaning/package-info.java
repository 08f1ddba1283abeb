/** The fourth step: which column has which role, and which labels mean censored. */
@NullMarked
package dev.npi.io.internal.meaning;

import org.jspecify.annotations.NullMarked;
