/**
 * Which group's next unit fails first. {@link dev.npi.precedence.Precedence} compares two groups as a test runs,
 * {@link dev.npi.precedence.GroupComparison} any number, and {@link dev.npi.precedence.PrecedenceTests} has the
 * classical tests.
 */
@NullMarked
package dev.npi.precedence;

import org.jspecify.annotations.NullMarked;
