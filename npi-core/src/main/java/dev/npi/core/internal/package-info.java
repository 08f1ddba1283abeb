/** The provider of the {@code survival} command. It is public for the service loader only, and is not API. */
@NullMarked
package dev.npi.core.internal;

import org.jspecify.annotations.NullMarked;
