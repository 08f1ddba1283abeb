/** The {@code system} command. */
@NullMarked
package dev.npi.systems.internal;

import org.jspecify.annotations.NullMarked;
