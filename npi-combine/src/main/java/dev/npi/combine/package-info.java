/** Groups that are exposed to different failure modes. Start with {@link dev.npi.combine.CombinedRisks}. */
@NullMarked
package dev.npi.combine;

import org.jspecify.annotations.NullMarked;
