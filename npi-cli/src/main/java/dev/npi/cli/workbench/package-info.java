/**
 * The server behind {@code npi open}. It guards a page, keeps its uploads, and hands its requests to an {@link
 * dev.npi.cli.workbench.Engine} in a process of its own. It knows nothing of data or analyses.
 */
@NullMarked
package dev.npi.cli.workbench;

import org.jspecify.annotations.NullMarked;
