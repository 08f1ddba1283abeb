package dev.npi.core.spi;

import dev.npi.core.Lifetimes;
import dev.npi.core.ProbabilityBounds;
import java.util.List;

/**
 * A quick way to draw series that rest on one large sample, and of which each only falls or only rises.
 *
 * <p>A picture needs a few hundred points of each. So it asks once, for all the series that have equal outlines and are
 * drawn, and never for their curves or their steps. The series of a small sample are drawn from those.
 * The methods may be called from several threads at once.
 */
public interface Outline {
    /** Returns the units that the series rest on. Each series runs from time 0 to their last time. */
    Lifetimes sample();

    /** Returns, for each series in turn, what holds just after each of some rising times. */
    List<List<BandChart.Step>> steps(List<String> series, double[] times);

    /** Returns the same of the paler bands around them, or no lists if the chart has none. */
    default List<List<ProbabilityBounds>> outerBands(List<String> series, double[] times) {
        return List.of();
    }
}
