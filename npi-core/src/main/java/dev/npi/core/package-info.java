/**
 * Lifetime data and what they say about one next unit.
 *
 * <p>Start with {@link dev.npi.core.Lifetimes} and {@link dev.npi.core.NextLifetime}. Results are immutable and
 * thread-safe. A bad argument throws {@link IllegalArgumentException} with a message that is fit to show a user.
 */
@NullMarked
package dev.npi.core;

import org.jspecify.annotations.NullMarked;
