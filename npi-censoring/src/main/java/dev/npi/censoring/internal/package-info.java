/** The providers of commands. They are public for the service loader only, and are not API. */
@NullMarked
package dev.npi.censoring.internal;

import org.jspecify.annotations.NullMarked;
