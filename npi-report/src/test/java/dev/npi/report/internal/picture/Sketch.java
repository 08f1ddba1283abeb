package dev.npi.report.internal.picture;

import dev.npi.core.Lifetimes;
import dev.npi.core.NextLifetime;
import dev.npi.core.SurvivalCurve;
import dev.npi.core.spi.Chart;
import dev.npi.core.spi.IntervalChart;
import dev.npi.core.spi.SurvivalChart;
import dev.npi.core.spi.Wording;
import dev.npi.report.internal.content.Names;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Charts and pictures for the tests of this package. */
final class Sketch {
    static final Settings PLAIN = new Settings();

    private Sketch() {}

    static Lifetimes sample(int units, long seed) {
        var random = new SplittableRandom(seed);
        Lifetimes.Builder sample = Lifetimes.builder();
        for (int i = 0; i < units; i++) {
            double time = 100 * random.nextExponential();
            sample = random.nextInt(4) == 0 ? sample.censored(time) : sample.failed(time);
        }
        return sample.build();
    }

    static SurvivalChart curve(SurvivalCurve curve) {
        return SurvivalChart.of("curve", "Curve", List.of("all"), name -> curve);
    }

    static SurvivalChart curves(List<String> names) {
        return SurvivalChart.of(
                        "curve",
                        "Curves",
                        names,
                        name -> NextLifetime.of(sample(20 + names.indexOf(name), names.indexOf(name)))
                                .survival())
                .withConfidence(0.9);
    }

    static List<Part> bySite(int subsets, Chart chart) {
        return IntStream.range(0, subsets)
                .mapToObj(i -> new Part("s" + i, chart, ""))
                .toList();
    }

    /** Returns the names of data in which 1 and 2 stand both for modes and for groups. */
    static Names names(List<Part> parts) {
        return new Names(
                new Names.Known(Set.of("1", "2"), Optional.of("cause")),
                new Names.Known(Set.of("1", "2", "a", "b"), Optional.of("arm")),
                Optional.of("site").filter(column -> parts.size() > 1),
                Wording.plain().withLabels(Map.of("a", "b", "b", "Second")));
    }

    static Bands bands(Chart chart, Settings settings) {
        return bands(List.of(new Part("", chart, "")), settings);
    }

    static Bands bands(List<Part> parts, Settings settings) {
        return Bands.of(parts, names(parts), settings);
    }

    static Series series(Chart chart) {
        return bands(chart, PLAIN).series().findFirst().orElseThrow();
    }

    static Picture picture(Chart chart, Settings settings) {
        var heading = new Heading(chart.id(), chart.title(), "", chart.title(), 0);
        List<Part> parts = List.of(new Part("", chart, ""));
        return chart instanceof IntervalChart
                ? new IntervalPicture(heading, parts, names(parts), settings)
                : new BandPicture(heading, bands(parts, settings), Captions.of(chart, "Hours", settings), true);
    }

    static List<String> texts(Figure figure) {
        return figure.letterings.stream().map(Figure.Lettering::text).toList();
    }
}
