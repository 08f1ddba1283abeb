package dev.npi.core;

import static java.util.Objects.requireNonNull;

import com.google.common.primitives.Doubles;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * The windows of a sample in which failures were found at inspections. Their rates are the extremes over all places
 * that those failures could have had.
 *
 * <p>At worst, a failure that may lie in the window happens as late in it as it can, when fewest units are at risk.
 * At best it is as {@link EarliestPlacing} has it.
 */
final class InspectedWindows implements Windows {
    private final Lifetimes ends;
    private final Inspections inspections;
    private final EarliestPlacing.Slots slots;
    /** The sample with each failure at the inspection that found it. */
    private final WatchedWindows latest;
    /** For each inspection time, how many intervals have opened at it or before, and have not yet closed. */
    private final NavigableMap<Double, Long> openAfter;

    private InspectedWindows(
            Lifetimes ends,
            Inspections inspections,
            EarliestPlacing.Slots slots,
            WatchedWindows latest,
            NavigableMap<Double, Long> openAfter) {
        this.ends = ends;
        this.inspections = inspections;
        this.slots = slots;
        this.latest = latest;
        this.openAfter = openAfter;
    }

    static InspectedWindows of(Lifetimes ends, Inspections inspections) {
        Lifetimes.Builder earliest = Lifetimes.builder();
        Lifetimes.Builder latest = Lifetimes.builder();
        NavigableMap<Double, Long> open = new TreeMap<>(Map.of(NEW, 0L));
        inspections.lowersByUpper().forEach((upper, lowers) -> {
            latest.failed(upper, lowers.units());
            open.merge(upper, -lowers.units(), Long::sum);
            for (Sweep sweep = lowers.sweep(); sweep.next(); ) {
                earliest.failed(EarliestPlacing.justAfter(sweep.time()), sweep.failures());
                open.merge(sweep.time(), sweep.failures(), Long::sum);
            }
        });
        long sum = 0;
        for (Map.Entry<Double, Long> change : open.entrySet()) {
            sum += change.getValue();
            change.setValue(sum);
        }
        return new InspectedWindows(
                ends,
                inspections,
                new EarliestPlacing.Slots(ends.merge(earliest.build())),
                new WatchedWindows(ends.merge(latest.build()), Lifetimes.NONE, NEW),
                open);
    }

    @Override
    public double age() {
        return latest.age();
    }

    @Override
    public Windows after(double age) {
        return new InspectedWindows(ends, inspections, slots, latest.after(age), openAfter);
    }

    @Override
    public RateWalk walk() {
        return latest.walk();
    }

    @Override
    public void addOptimistic(double end, RateSink rates) {
        placing().advanceTo(end).addRates(rates);
    }

    @Override
    public void addPessimistic(double end, RateSink rates) {
        latest.addPessimistic(end, straddling(end), rates);
    }

    @Override
    public Share optimistic(double end) {
        var product = new RateProduct();
        addOptimistic(end, product);
        return product.share();
    }

    @Override
    public Share pessimistic(double end) {
        return latest.pessimistic(end, straddling(end));
    }

    @Override
    public List<Double> times() {
        return Doubles.asList(Stream.concat(
                        latest.times().stream(), inspections.times().stream().filter(time -> time > age()))
                .mapToDouble(time -> time)
                .sorted()
                .distinct()
                .toArray());
    }

    @Override
    public SurvivalCurve survival(Rates rates) {
        return SurvivalCurve.holding(this::steps, rates);
    }

    private Steps steps() {
        List<Double> times = times();
        var steps = new Steps(times.size());
        EarliestPlacing placing = placing();
        RateWalk walk = walk();
        var found = new RateProduct();
        for (double time : times) {
            if (walk.nextUpTo(time)) {
                walk.addPessimistic(found);
            }
            double upper = placing.advanceTo(time).mean();
            double lower = steps.size == 0 ? upper : Math.min(upper, lower(found, walk, time));
            steps.add(time, upper, lower, lowerAfter(found, walk, time));
        }
        return steps;
    }

    private double lower(RateProduct found, RateWalk walk, double end) {
        return lower(found, walk.lastRate(end), straddling(end));
    }

    /** Returns the lower bound from just after a time, even if the very next number is a time too. */
    private double lowerAfter(RateProduct found, RateWalk walk, double time) {
        return lower(
                found,
                walk.lastRate(Math.nextUp(time)),
                requireNonNull(openAfter.floorEntry(time)).getValue());
    }

    private static double lower(RateProduct found, long lastRate, long straddling) {
        RateProduct product = found.copy();
        product.add(lastRate, straddling + 1);
        return product.mean();
    }

    /** Returns the number of failures whose interval has a time strictly inside. */
    private long straddling(double time) {
        Lifetimes closing = inspections.lowersByUpper().get(time);
        return requireNonNull(openAfter.lowerEntry(time)).getValue() - (closing == null ? 0 : closing.units());
    }

    private EarliestPlacing placing() {
        return new EarliestPlacing(slots, ends, inspections, age());
    }
}
