/** JMH benchmarks, and the generator of the files that they and the comparison of whole processes read. */
@NullMarked
package dev.npi.benchmarks;

import org.jspecify.annotations.NullMarked;
