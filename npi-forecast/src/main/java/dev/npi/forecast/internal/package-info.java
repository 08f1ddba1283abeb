/** The provider of the {@code forecast} command. It is public for the service loader only, and is not API. */
@NullMarked
package dev.npi.forecast.internal;

import org.jspecify.annotations.NullMarked;
