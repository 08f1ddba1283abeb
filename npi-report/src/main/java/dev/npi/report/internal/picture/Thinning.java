package dev.npi.report.internal.picture;

import dev.npi.core.ProbabilityBounds;
import dev.npi.core.spi.BandChart;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reduces a step band to at most two steps for each slice of the time axis. It only ever widens the band: within a
 * slice it keeps the least lower and the greatest upper bound.
 */
final class Thinning implements Consumer<BandChart.Step> {
    private final double sliceWidth;
    private final List<BandChart.Step> kept = new ArrayList<>();
    private long slice = -1;
    private BandChart.@Nullable Step latest;

    private Thinning(double sliceWidth) {
        this.sliceWidth = sliceWidth;
    }

    static List<BandChart.Step> thin(Stream<BandChart.Step> steps, double sliceWidth) {
        var thinning = new Thinning(sliceWidth);
        steps.forEachOrdered(thinning);
        thinning.closeSlice();
        return thinning.kept;
    }

    @Override
    public void accept(BandChart.Step step) {
        long own = (long) (step.time() / sliceWidth);
        if (own != slice) {
            closeSlice();
            slice = own;
            kept.add(step);
            return;
        }
        if (latest != null) {
            BandChart.Step first = kept.get(kept.size() - 1);
            var hull = new ProbabilityBounds(
                    Math.min(first.bounds().lower(), latest.bounds().lower()),
                    Math.max(first.bounds().upper(), latest.bounds().upper()));
            kept.set(kept.size() - 1, new BandChart.Step(first.time(), hull, first.estimate()));
        }
        latest = step;
    }

    /** The last step of a slice stays exact, as it may hold for long after. */
    private void closeSlice() {
        if (latest != null) {
            kept.add(latest);
            latest = null;
        }
    }
}
