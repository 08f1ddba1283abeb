/** The survival of a system, from tests of its parts. Start with {@link dev.npi.systems.Structure}. */
@NullMarked
package dev.npi.systems;

import org.jspecify.annotations.NullMarked;
