/**
 * The extension interface: an {@link dev.npi.core.spi.Analysis} turns lifetimes and arguments into a
 * {@link dev.npi.core.spi.Report}, and a host such as the {@code npi} command does the reading and the writing.
 */
@NullMarked
package dev.npi.core.spi;

import org.jspecify.annotations.NullMarked;
