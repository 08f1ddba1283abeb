package dev.npi.competingrisks;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import dev.npi.core.ConfidenceLimits;
import dev.npi.core.Lifetimes;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Confidence limits for the share of the population that fails by a mode, at or before a time. With no censoring they
 * are those of Clopper and Pearson. An instance is immutable, and each call takes a sweep.
 */
public final class IncidenceConfidence {
    private final Lifetimes sample;
    private final double level;

    IncidenceConfidence(Lifetimes sample, double level) {
        checkArgument(
                0 < level && level < 1,
                "A confidence level must lie between 0 and 1, such as 0.95, but got %s.",
                level);
        this.sample = sample;
        this.level = level;
    }

    /** Returns the limits for one mode. At an infinite time, they are for its being the eventual cause. */
    public ConfidenceLimits at(String mode, double time) {
        return requireNonNull(at(List.of(mode), time).get(mode)).get(0);
    }

    /** Returns the limits for each of some modes at each of some times, which must not fall. */
    public Map<String, List<ConfidenceLimits>> at(List<String> modes, double... times) {
        Map<String, List<ConfidenceLimits>> limits = Maps.toMap(modes, mode -> new ArrayList<>());
        var moments = new IncidenceMoments(sample);
        double reached = 0;
        for (double time : times) {
            checkArgument(time >= reached, "Times must be 0 or more, and must not fall, but got %s.", time);
            reached = time;
            moments.advanceTo(time);
            limits.forEach((mode, row) -> {
                int index = sample.modeIndex(mode);
                row.add(ConfidenceLimits.of(moments.least(index), moments.greatest(index), level));
            });
        }
        return ImmutableMap.copyOf(Maps.transformValues(limits, List::copyOf));
    }
}
