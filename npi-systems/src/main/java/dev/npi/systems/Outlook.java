package dev.npi.systems;

import com.google.common.base.Suppliers;
import dev.npi.core.ProbabilityBounds;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * How a system stands at one time, and what would help it. Each answer is worked out when first asked for, and kept.
 * An instance is thread-safe.
 */
public final class Outlook {
    private static final long MOST_WORK = 1_000_000_000;
    /** Gains that agree to so many parts of the greatest are equal, so that rounding does not order twins. */
    private static final double RESOLUTION = 1e9;

    /** If less than this part of a risk is left, subtraction would lose its digits. */
    private static final double REMNANT = 1e-6;

    /** One side of the bounds. */
    private final class Bound {
        final Prospect[] prospects;
        final Chance chance;
        final Supplier<Route.Effects> effects;

        Bound(Side side) {
            prospects = evidence.prospects(side, route.draws() == 0, time)[0];
            chance = route.chance(prospects);
            effects = Suppliers.memoize(() -> route.effects(prospects));
        }

        /** Returns the survival gained if one type had a better prospect. It is linear in that of a lone component. */
        double gain(int type, Prospect better) {
            if (evidence.typing.size(type) == 1) {
                double spared =
                        prospects[type].share().complement() - better.share().complement();
                return Math.max(0, spared * effects.get().importance()[evidence.typing.oneOf(type)]);
            }
            return chanceWith(type, better).gainOver(chance);
        }

        Chance ifPerfect(int type) {
            Prospect perfect = prospects[type].perfect();
            Chance raised = chance.raisedBy(gain(type, perfect));
            return raised.fails() >= REMNANT * chance.fails() ? raised : chanceWith(type, perfect);
        }

        Chance ifDoubled(int component) {
            return chance.raisedBy(Math.max(0, effects.get().doubling()[component]));
        }

        private Chance chanceWith(int type, Prospect other) {
            Prospect[] changed = prospects.clone();
            changed[type] = other;
            return route.chance(changed);
        }
    }

    private final Logic logic;
    private final Evidence evidence;
    private final Route route;
    private final double time;
    private final Bound lower;
    private final Bound upper;
    private final Supplier<List<Improvement>> perfected = Suppliers.memoize(this::perfectEach);
    private final Supplier<List<Improvement>> doubled = Suppliers.memoize(this::doubleEach);
    private final Supplier<Map<String, Double>> doubts = Suppliers.memoize(this::doubtEach);

    Outlook(Logic logic, Evidence evidence, Route route, double time) {
        this.logic = logic;
        this.evidence = evidence;
        this.route = route;
        this.time = time;
        lower = new Bound(Side.LOWER);
        upper = new Bound(Side.UPPER);
    }

    /** Returns the time that all this is about. */
    public double time() {
        return time;
    }

    /** Bounds the probability that the system still works. */
    public ProbabilityBounds survival() {
        return ordered(lower.chance.works(), upper.chance.works());
    }

    /** Bounds the probability that the system has failed, with all its digits however small it is. */
    public ProbabilityBounds failure() {
        return ordered(upper.chance.fails(), lower.chance.fails());
    }

    /** Returns the greater standard error of the two bounds if they are simulated, and otherwise 0. */
    public double standardError() {
        return Math.max(lower.chance.error(), upper.chance.error());
    }

    /**
     * Returns, for each type, the survival if it never failed. The greatest gain comes first.
     *
     * @throws TooComplexException if the system is large and has very many types of several components
     */
    public List<Improvement> ifPerfect() {
        checkWork();
        return perfected.get();
    }

    /**
     * Returns, for each component, the survival with a second one of its type in parallel. The greatest gain is first.
     *
     * @throws TooComplexException as {@link #ifPerfect} does
     */
    public List<Improvement> ifDoubled() {
        checkWork();
        return doubled.get();
    }

    /**
     * Returns, for each type, how much the lower bound would rise with its optimistic rates. That is the part of the
     * gap between the bounds which more tests of it would close. The greatest comes first.
     *
     * @throws TooComplexException as {@link #ifPerfect} does
     */
    public Map<String, Double> doubts() {
        checkWork();
        return doubts.get();
    }

    static boolean canAffordWhatIfs(Route route, Typing typing) {
        return route.cost() * typing.sharedCount() <= MOST_WORK / (route.draws() == 0 ? 11 : 3);
    }

    private void checkWork() {
        if (!canAffordWhatIfs(route, evidence.typing)) {
            throw new TooComplexException("The what-ifs are past the work limit, as the system is large and has"
                    + " many types of several components. Ask them of one part of it at a time.");
        }
    }

    private List<Improvement> perfectEach() {
        List<Improvement> all = new ArrayList<>();
        for (int type = 0; type < evidence.typing.count(); type++) {
            all.add(improvement(evidence.typing.names.get(type), lower.ifPerfect(type), upper.ifPerfect(type)));
        }
        return bestFirst(all);
    }

    private List<Improvement> doubleEach() {
        List<Improvement> all = new ArrayList<>();
        for (int component = 0; component < logic.components.size(); component++) {
            all.add(improvement(
                    logic.components.get(component).name(), lower.ifDoubled(component), upper.ifDoubled(component)));
        }
        return bestFirst(all);
    }

    private Map<String, Double> doubtEach() {
        List<Improvement> all = new ArrayList<>();
        for (int type = 0; type < evidence.typing.count(); type++) {
            double gain = lower.gain(type, upper.prospects[type]);
            all.add(improvement(evidence.typing.names.get(type), lower.chance.raisedBy(gain), upper.chance));
        }
        Map<String, Double> byType = new LinkedHashMap<>();
        bestFirst(all).forEach(type -> byType.put(type.name(), type.gain()));
        return Collections.unmodifiableMap(byType);
    }

    private Improvement improvement(String name, Chance least, Chance greatest) {
        return new Improvement(
                name,
                ordered(least.works(), greatest.works()),
                ordered(greatest.fails(), least.fails()),
                least.gainOver(lower.chance));
    }

    private static List<Improvement> bestFirst(List<Improvement> all) {
        double greatest = all.stream().mapToDouble(Improvement::gain).max().orElseThrow();
        return all.stream()
                .sorted(Comparator.<Improvement>comparingLong(one -> -Math.round(one.gain() / greatest * RESOLUTION))
                        .thenComparingLong(one -> -Math.round(one.survival().upper() * RESOLUTION)))
                .toList();
    }

    /** Rounding may carry a bound just past 1, and simulation may swap two that are close. */
    private static ProbabilityBounds ordered(double least, double greatest) {
        return new ProbabilityBounds(Math.min(1, Math.min(least, greatest)), Math.min(1, Math.max(least, greatest)));
    }
}
