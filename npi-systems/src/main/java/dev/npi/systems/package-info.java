/** The survival of a system, from tests of its parts. */
@NullMarked
package dev.npi.systems;

import org.jspecify.annotations.NullMarked;
