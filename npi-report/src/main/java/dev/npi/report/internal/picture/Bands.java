package dev.npi.report.internal.picture;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Maps;
import dev.npi.core.spi.BandChart.Joining;
import dev.npi.core.spi.BandChart.Mark;
import dev.npi.core.spi.BandChart.Step;
import dev.npi.report.internal.content.Names;
import dev.npi.report.internal.picture.Arrangement.Group;
import dev.npi.report.internal.picture.Arrangement.Member;
import java.awt.geom.Point2D;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What there is to draw of a survival or band chart: its series, thinned, in panels that share their axes.
 *
 * @param omitted how many further panels there was no room for
 * @param looks the names of the series that share a panel, or none if each has its own
 * @param subject what the legend starts with: the column that the looks stand for, or the name of all the series
 * @param baselineName the name of the series in grey, if there is one
 * @param flipped whether one minus each probability is shown
 * @param showsBounds whether the bounds are drawn: because they were asked for, or for want of anything else
 */
record Bands(
        List<Panel> panels,
        int omitted,
        Axis across,
        Axis up,
        List<String> looks,
        Optional<String> subject,
        Optional<String> baselineName,
        boolean flipped,
        boolean showsBounds) {
    private static final int SLICES = 600;
    private static final int SLICES_IN_A_SMALL_PANEL = 240;
    /** A series that makes half of its move within this part of the axis cannot be read. */
    private static final double CRUSHED = 0.03;

    /** A series in a panel. */
    record Line(String name, int look, Series series) {}

    /** One plot. */
    record Panel(String heading, List<Line> lines, Optional<Series> baseline, List<Mark> levels, List<Mark> moments) {}

    static Bands of(List<Part> parts, Names names, Settings settings) {
        var arrangement = new Arrangement(parts, names);
        List<Group> all = arrangement.groups();
        List<Group> groups = all.subList(
                0, Math.min(settings.brief ? Arrangement.PANELS_IN_BRIEF : Arrangement.MAX_PANELS, all.size()));
        Set<Layer> layers = layers(groups, settings);
        Map<Member, Trace> traces = Trace.of(
                groups.stream()
                        .flatMap(group -> Stream.concat(group.baseline().stream(), group.members().stream()))
                        .distinct()
                        .toList(),
                layers.contains(Layer.CONFIDENCE));
        Axis across = Axes.across(traces.values(), settings);
        var thinning = new Thinning(across, groups.size() > 1 ? SLICES_IN_A_SMALL_PANEL : SLICES);
        Map<Member, Series> series = Maps.toMap(traces.keySet(), member -> {
            Series plain = requireNonNull(traces.get(member)).series(thinning);
            return plain.shown(member.part(), layers, Extras.of(member, plain, thinning, settings));
        });
        List<String> looks = arrangement.lookNames();
        List<Panel> panels = groups.stream()
                .map(group -> new Panel(
                        group.heading(),
                        group.members().stream()
                                .map(member -> new Line(
                                        looks.isEmpty() ? "" : looks.get(arrangement.look(member)),
                                        arrangement.look(member),
                                        requireNonNull(series.get(member))))
                                .toList(),
                        group.baseline().map(series::get),
                        group.members().get(0).part().levels(),
                        group.members().get(0).part().moments()))
                .toList();
        List<Mark> levels =
                panels.stream().flatMap(panel -> panel.levels.stream()).toList();
        return new Bands(
                panels,
                all.size() - groups.size(),
                across,
                Axes.up(series.values(), levels, across, settings),
                looks,
                arrangement.column().or(arrangement::commonName),
                groups.get(0).baseline().map(member -> arrangement.shown(member.name())),
                settings.showsFailedShare(),
                layers.contains(Layer.BOUNDS) || !series.values().stream().allMatch(Series::hasMoreThanBounds));
    }

    Stream<Series> series() {
        return panels.stream().flatMap(panel -> panel.lines.stream()).map(Line::series);
    }

    boolean hasBars() {
        return series().anyMatch(series -> series.extras().joining() == Joining.BARS);
    }

    List<String> overlayLabels() {
        return series().flatMap(series -> series.extras().overlays().stream())
                .map(Extras.Drawn::label)
                .distinct()
                .toList();
    }

    /** Says whether the scales have a place for a time and a probability. */
    boolean hasPlaceFor(Series series, Point2D point) {
        return Double.isFinite(across.scale().forward(point.getX()) + up.scale().forward(shown(series, point.getY())));
    }

    /** Returns the value that a probability of a series is shown as. */
    double shown(Series series, double probability) {
        return flipped ? 1 - probability : probability * series.scale();
    }

    /** Says whether half of the series or more are pressed against the start of a linear time axis. */
    boolean isCrushed() {
        return across.scale() == Scale.LINEAR
                && series().allMatch(series -> series.extras().joining() == Joining.STEPS)
                && 2 * series().filter(this::isCrushed).count() >= series().count();
    }

    private boolean isCrushed(Series series) {
        List<Step> steps = series.steps();
        double start = middle(steps.get(0));
        double move = Math.abs(middle(steps.get(steps.size() - 1)) - start);
        return move > 0
                && steps.stream()
                        .anyMatch(step -> step.time() > 0
                                && step.time() < CRUSHED * across.to()
                                && Math.abs(middle(step) - start) >= move / 2);
    }

    private static double middle(Step step) {
        return (step.bounds().lower() + step.bounds().upper()) / 2;
    }

    /** Where curves share a plot, their confidence bands and estimates would hide one another. */
    private static Set<Layer> layers(List<Group> groups, Settings settings) {
        if (settings.layers != null) {
            return settings.layers;
        }
        int most =
                groups.stream().mapToInt(group -> group.members().size()).max().orElse(0);
        Set<Layer> layers = most == 1 ? EnumSet.allOf(Layer.class) : EnumSet.of(Layer.BOUNDS);
        if (most == 2) {
            layers.add(Layer.MARKS);
        }
        if (groups.get(0).members().get(0).part().needsOuterBand()) {
            layers.add(Layer.CONFIDENCE);
        }
        return layers;
    }
}
