package dev.npi.systems;

import dev.npi.core.Share;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.TreeSet;
import java.util.stream.DoubleStream;

/**
 * The times at which the data of a system's types change, and the choice of a few among them. It is guided by a quick
 * estimate that treats all components as independent. No bound rests on that estimate.
 */
final class Timeline {
    /** A typical time is one by which about so much is lost, as what-ifs say little when the system is sure or dead. */
    private static final double TYPICAL_RISK = 0.1;

    private record Stretch(int from, int to, double height, double end) {
        double drop() {
            return Math.abs(height - end);
        }
    }

    private final Evidence evidence;
    private final Diagram diagram;
    private final double[] times;

    Timeline(Evidence evidence, Diagram diagram) {
        this.evidence = evidence;
        this.diagram = diagram;
        times = merged(0, evidence.typing.count());
    }

    int size() {
        return times.length;
    }

    /** Returns all the times if they are few, or else so many that the survival falls little between any two. */
    double[] knots(int most, double[] wanted) {
        DoubleStream chosen = times.length <= most ? Arrays.stream(times) : thinned(most);
        return DoubleStream.concat(
                        chosen, Arrays.stream(wanted).filter(time -> time >= times[0] && Double.isFinite(time)))
                .map(time -> time + 0.0)
                .sorted()
                .distinct()
                .toArray();
    }

    private DoubleStream thinned(int most) {
        var pass = new Pass(diagram);
        int last = times.length - 1;
        var knots = new TreeSet<>(List.of(0, last));
        var stretches = new PriorityQueue<>(
                Comparator.comparingDouble(Stretch::drop).reversed().thenComparingInt(Stretch::from));
        stretches.add(new Stretch(0, last, height(pass, 0), height(pass, last)));
        while (knots.size() < most && !stretches.isEmpty()) {
            Stretch widest = stretches.remove();
            int middle = (widest.from + widest.to) >>> 1;
            if (middle > widest.from) {
                double height = height(pass, middle);
                knots.add(middle);
                stretches.add(new Stretch(widest.from, middle, widest.height, height));
                stretches.add(new Stretch(middle, widest.to, height, widest.end));
            }
        }
        return knots.stream().mapToDouble(index -> times[index]);
    }

    /** The root spends more knots on the first few failures, and the sum follows both bounds. */
    private double height(Pass pass, int index) {
        double time = Math.nextUp(times[index]);
        return Math.sqrt(risk(pass, Side.LOWER, time)) + Math.sqrt(risk(pass, Side.UPPER, time));
    }

    /** Returns a round time that the data of every type reach, by which the system runs some risk if it ever does. */
    double typical() {
        var pass = new Pass(diagram);
        int beyond = Search.first(
                times.length,
                index ->
                        Arrays.stream(evidence.shares(Side.LOWER, times[index])).anyMatch(share -> share.mean() == 0));
        int risky = Search.first(times.length, index -> risk(pass, Side.UPPER, times[index]) >= TYPICAL_RISK);
        double within = times[Math.max(0, beyond - 1)];
        double limit = within > 0 || beyond >= times.length ? within : times[beyond] / 2;
        double time = risky < times.length && times[risky] > 0 ? rounded(times[risky], RoundingMode.CEILING) : limit;
        return time < limit ? time : rounded(limit, RoundingMode.FLOOR);
    }

    private static double rounded(double time, RoundingMode mode) {
        return BigDecimal.valueOf(time).round(new MathContext(2, mode)).doubleValue();
    }

    private double risk(Pass pass, Side side, double time) {
        Share[] shares = evidence.shares(side, time);
        new Draws(shares).load(pass, diagram, evidence.typing);
        return pass.up().fails();
    }

    /** Merges by halves, so that times which the types share are never held more than a few times over. */
    private double[] merged(int from, int to) {
        if (to - from == 1) {
            return evidence.observed(from).times().toArray();
        }
        double[] one = merged(from, (from + to) / 2);
        double[] other = merged((from + to) / 2, to);
        double[] both = new double[one.length + other.length];
        int size = 0;
        int i = 0;
        int j = 0;
        while (i < one.length || j < other.length) {
            double next = j == other.length || (i < one.length && one[i] < other[j]) ? one[i++] : other[j++];
            if (size == 0 || next > both[size - 1]) {
                both[size++] = next;
            }
        }
        return Arrays.copyOf(both, size);
    }
}
