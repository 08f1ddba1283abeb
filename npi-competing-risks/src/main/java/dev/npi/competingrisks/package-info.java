/** Which failure mode causes the next failure. Start with {@link dev.npi.competingrisks.CompetingRisks}. */
@NullMarked
package dev.npi.competingrisks;

import org.jspecify.annotations.NullMarked;
