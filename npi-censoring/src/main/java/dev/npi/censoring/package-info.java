/**
 * Censoring schemes, and samples pooled across them. Start with {@link dev.npi.censoring.CensoringScheme} and
 * {@link dev.npi.censoring.PooledSamples}.
 */
@NullMarked
package dev.npi.censoring;

import org.jspecify.annotations.NullMarked;
