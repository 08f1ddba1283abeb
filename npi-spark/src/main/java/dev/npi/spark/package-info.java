/** Runs any analysis once for each key of a Spark {@code Dataset}. Start with {@link dev.npi.spark.Fleet}. */
@NullMarked
package dev.npi.spark;

import org.jspecify.annotations.NullMarked;
