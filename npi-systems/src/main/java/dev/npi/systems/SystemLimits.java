package dev.npi.systems;

import com.google.common.base.Suppliers;
import dev.npi.core.Confidence;
import dev.npi.core.ConfidenceLimits;
import dev.npi.core.Share;
import dev.npi.core.TimeBounds;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/**
 * Confidence limits for the survival of all such systems: quantiles of that survival over seeded draws of the types'
 * shares. Like {@link SystemCurve} they are worked out at knots and widened in between, but each only when asked for.
 */
final class SystemLimits implements Confidence.Source {
    private static final long WORK_OF_ONE = 5_000_000;
    private static final long WORK_OF_ALL = 200_000_000;
    private static final int FEWEST_DRAWS = 1_000;
    private static final int MOST_DRAWS = 10_000;
    private static final int FEWEST_KNOTS = 8;
    private static final int MOST_KNOTS = 200;

    private record Question(Side side, List<Share> shares) {}

    private final Evidence evidence;
    private final Diagram diagram;
    private final int draws;
    /** Each limit is the draw of this rank from its end, which a true value passes no more often than the level allows. */
    private final int rank;

    private final double[] wanted;
    private final Supplier<double[]> knots;
    private final Map<Question, Double> known = new ConcurrentHashMap<>();

    SystemLimits(Evidence evidence, Diagram diagram, Supplier<Timeline> timeline, double[] wanted, double level) {
        this.evidence = evidence;
        this.diagram = diagram;
        this.wanted = wanted;
        draws = draws(diagram, evidence.typing);
        rank = (int) ((draws + 1) * (1 - level) / 2 + 1e-9);
        knots = Suppliers.memoize(() -> timeline.get().knots(mostKnots(diagram, evidence.typing), wanted));
    }

    static int draws(Diagram diagram, Typing typing) {
        return (int) Math.max(FEWEST_DRAWS, Math.min(MOST_DRAWS, WORK_OF_ONE / costOfDraw(diagram, typing)));
    }

    static int mostKnots(Diagram diagram, Typing typing) {
        long affordable = WORK_OF_ALL / (draws(diagram, typing) * costOfDraw(diagram, typing));
        return (int) Math.max(FEWEST_KNOTS, Math.min(MOST_KNOTS, affordable));
    }

    private static long costOfDraw(Diagram diagram, Typing typing) {
        return diagram.size() + 2L * diagram.variableCount() + (long) Draws.COST * typing.count();
    }

    @Override
    public ConfidenceLimits at(double time) {
        if (Arrays.stream(wanted).anyMatch(one -> one == time)) {
            return between(time, time);
        }
        double[] all = knots.get();
        int knot = Search.first(all.length, index -> all[index] > time) - 1;
        return knot < 0 || all[knot] == time
                ? between(time, time)
                : between(all[knot], SystemCurve.endOfStep(all, knot));
    }

    @Override
    public TimeBounds quantile(double fractionFailed) {
        double[] all = knots.get();
        double surviving = 1 - fractionFailed;
        int latest = Search.first(all.length, knot -> limit(Side.UPPER, all[knot]) <= surviving);
        int earliest = Search.first(latest, knot -> limit(Side.LOWER, SystemCurve.endOfStep(all, knot)) <= surviving);
        return new TimeBounds(
                earliest < all.length ? all[earliest] : Double.POSITIVE_INFINITY,
                latest < all.length ? all[latest] : Double.POSITIVE_INFINITY);
    }

    private ConfidenceLimits between(double from, double to) {
        double upper = limit(Side.UPPER, from);
        return new ConfidenceLimits(Math.min(upper, limit(Side.LOWER, to)), upper);
    }

    private double limit(Side side, double time) {
        if (rank == 0) {
            return side == Side.LOWER ? 0 : 1;
        }
        return known.computeIfAbsent(new Question(side, List.of(evidence.shares(side, time))), this::simulate);
    }

    private double simulate(Question question) {
        var shares = new Draws(question.shares.toArray(Share[]::new));
        for (int type = 0; type < question.shares.size(); type++) {
            shares.vary(type, question.shares.get(type));
        }
        var pass = new Pass(diagram);
        double[] survival = new double[draws];
        for (int draw = 0; draw < draws; draw++) {
            shares.draw(draw);
            shares.load(pass, diagram, evidence.typing);
            Chance chance = pass.up();
            // Rounding must not turn a tiny risk into a promise that none will fail.
            boolean atRisk = question.side == Side.LOWER && chance.fails() > 0;
            survival[draw] = atRisk ? Math.min(chance.works(), Math.nextDown(1.0)) : chance.works();
        }
        Arrays.sort(survival);
        return survival[question.side == Side.LOWER ? rank - 1 : draws - rank];
    }
}
