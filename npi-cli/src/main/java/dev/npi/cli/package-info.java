/** The {@code npi} command: arguments, exit codes, progress and logging. It holds no statistics, and is not API. */
@NullMarked
package dev.npi.cli;

import org.jspecify.annotations.NullMarked;
