/**
 * Reads lifetime data as people save them. Start with {@link dev.npi.io.LifetimeReader}.
 *
 * <p>Reading has four steps: bytes to text, text to cells, cells to roles, and roles to lifetimes. All of them stream,
 * and none keeps an object for a row.
 */
@NullMarked
package dev.npi.io;

import org.jspecify.annotations.NullMarked;
