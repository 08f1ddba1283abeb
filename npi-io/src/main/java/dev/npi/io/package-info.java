/**
 * Reads lifetime data as people save them. Start with {@link dev.npi.io.LifetimeReader}.
 *
 * <p>A reading ends in one of three ways: with the data, with the data and {@linkplain
 * dev.npi.io.LifetimeData#warnings warnings} that the file offers another reading, or with an {@link
 * dev.npi.io.InputException}.
 */
@NullMarked
package dev.npi.io;

import org.jspecify.annotations.NullMarked;
