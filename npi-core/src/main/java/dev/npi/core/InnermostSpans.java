package dev.npi.core;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.DoubleStream;

/**
 * The only spans of age in which the likeliest distribution can have probability: those that start where some record's
 * interval starts, and end where the very next interval ends. Each record is then a run of these spans.
 */
final class InnermostSpans {
    /** Takes the ages between which units failed, which are equal for a known time. The upper may be infinite. */
    private interface RecordSink {
        void add(double lower, double upper, long count);
    }

    final double[] starts;
    final double[] ends;

    /** Each record's first span, the span after its last, and its units. Neighbours that are alike are added up. */
    int[] from = new int[16];

    int[] to = new int[16];
    double[] units = new double[16];
    int records;

    InnermostSpans(Lifetimes known, Inspections inspections) {
        // An interval includes the ages from its opening on, which for a censored unit is the next after its time.
        Lifetimes.Builder openings = Lifetimes.builder();
        DoubleStream.Builder closings = DoubleStream.builder();
        inspections.lowersByUpper().keySet().forEach(closings::add);
        forEachRecord(known, inspections, (lower, upper, count) -> {
            openings.censored(opening(lower, upper));
            if (lower == upper) {
                closings.add(upper);
            }
        });
        DoubleStream.Builder innerStarts = DoubleStream.builder();
        DoubleStream.Builder innerEnds = DoubleStream.builder();
        Sweep opening = openings.build().sweep();
        for (double end :
                closings.add(Double.POSITIVE_INFINITY).build().sorted().toArray()) {
            boolean opened = false;
            while (opening.nextUpTo(end)) {
                opened = true;
            }
            if (opened) {
                innerStarts.add(opening.time() == end ? end : Math.nextDown(opening.time()));
                innerEnds.add(end);
            }
        }
        starts = innerStarts.build().toArray();
        ends = innerEnds.build().toArray();
        forEachRecord(known, inspections, this::addRun);
    }

    private static double opening(double lower, double upper) {
        return lower == upper ? lower : Math.min(Double.MAX_VALUE, Math.nextUp(lower));
    }

    private static void forEachRecord(Lifetimes known, Inspections inspections, RecordSink sink) {
        for (Sweep sweep = known.sweep(); sweep.next(); ) {
            if (sweep.failures() > 0) {
                sink.add(sweep.time(), sweep.time(), sweep.failures());
            }
            if (sweep.censored() > 0) {
                sink.add(sweep.time(), Double.POSITIVE_INFINITY, sweep.censored());
            }
        }
        for (Map.Entry<Double, Lifetimes> found : inspections.lowersByUpper().entrySet()) {
            for (Sweep sweep = found.getValue().sweep(); sweep.next(); ) {
                sink.add(sweep.time(), found.getKey(), sweep.failures());
            }
        }
    }

    private void addRun(double lower, double upper, long count) {
        int first = Arrays.binarySearch(ends, opening(lower, upper));
        int last = Arrays.binarySearch(ends, upper);
        first = first >= 0 ? first : -first - 1;
        int after = last >= 0 ? last + 1 : -last - 1;
        if (records == 0 || from[records - 1] != first || to[records - 1] != after) {
            if (records == from.length) {
                from = Arrays.copyOf(from, records + records / 2);
                to = Arrays.copyOf(to, from.length);
                units = Arrays.copyOf(units, from.length);
            }
            from[records] = first;
            to[records++] = after;
        }
        units[records - 1] += (double) count;
    }
}
