/**
 * What all steps of reading share: the settings, the limits, the known words, and problems with their cures.
 *
 * <p>The steps are the packages {@code source}, {@code table}, {@code value}, {@code meaning} and {@code layout}. Each
 * knows only those before it.
 */
@NullMarked
package dev.npi.io.internal;

import org.jspecify.annotations.NullMarked;
