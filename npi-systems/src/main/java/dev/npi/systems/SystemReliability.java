package dev.npi.systems;

import com.google.common.base.Suppliers;
import dev.npi.core.GroupedLifetimes;
import dev.npi.core.Rates;
import dev.npi.core.SurvivalCurve;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * The survival of a system, from tests of its types of component (Coolen, Coolen-Maturi and Al-nefaiee, 2014; with
 * censoring, ours).
 *
 * <pre>{@code
 * SystemReliability plant = SystemReliability.of(Structure.parse("(pump1 or pump2) and 2 of 3 fan"), tests);
 * ProbabilityBounds survives = plant.at(1000).survival();
 * Improvement best = plant.at(1000).ifDoubled().get(0);
 * }</pre>
 *
 * <p>Each component is like the units tested of its type, and types are independent. Components of one type share the
 * doubt about it, so their bounds are not simply multiplied. The lower bound keeps its last rate at a failure time, as
 * a forecast does. An instance is immutable and thread-safe.
 */
public final class SystemReliability {
    /**
     * Where the limits of work have cut an answer short.
     *
     * @param draws the draws behind each bound if those are simulated, and 0 if they are exact
     * @param confidenceDraws the draws behind each confidence limit, which is always simulated
     * @param curveTimes the times at which the curve is worked out if it is widened between them, and otherwise 0
     * @param confidenceTimes the same for its confidence limits
     * @param whatIfs whether {@link Outlook} can say what would help
     * @param signature whether the {@link #signature} can be worked out
     */
    public record Effort(
            int draws, int confidenceDraws, int curveTimes, int confidenceTimes, boolean whatIfs, boolean signature) {}

    private final Structure structure;
    private final Compiled compiled;
    private final Evidence evidence;
    private final Compiled.Typed typed;
    private final Supplier<Timeline> timeline;

    private SystemReliability(Structure structure, Evidence evidence) {
        this.structure = structure;
        this.evidence = evidence;
        compiled = structure.compiled.get();
        typed = compiled.typed(evidence.typing);
        timeline = Suppliers.memoize(() -> new Timeline(evidence, compiled.diagram.get()));
    }

    /**
     * Returns a system whose types are the groups of some data or, if the structure names those instead, their modes.
     *
     * <p>A mode's data are all the units, with failures by other modes as censorings. Where two of the system's modes
     * fail at one time, each bound takes the order that is least favourable to it.
     *
     * @throws IllegalArgumentException if the data have no type for some component
     */
    public static SystemReliability of(Structure structure, GroupedLifetimes data) {
        return new SystemReliability(structure, Evidence.of(structure.rules.get(), data));
    }

    /** Returns a system with the rates of each type, which may come from data with delayed entry or inspections. */
    public static SystemReliability of(Structure structure, Map<String, Rates> byType) {
        return new SystemReliability(structure, Evidence.of(structure.rules.get(), byType));
    }

    /** Returns when the system works. */
    public Structure structure() {
        return structure;
    }

    /** Returns the types that it has components of, in order of name. */
    public List<ComponentType> types() {
        return evidence.types();
    }

    /** Says whether the types are the modes of the data. */
    public boolean typesAreModes() {
        return evidence.ofModes;
    }

    /** Says whether two of its modes caused failures at one time, which sets the bounds further apart. */
    public boolean hasTiedModes() {
        return evidence.hasTiedModes();
    }

    /** Works out the system's survival and its chance of failure at a time, from which the what-ifs follow. */
    public Outlook at(double time) {
        return new Outlook(compiled.logic, evidence, typed.route().get(), time);
    }

    /**
     * Returns the survival curve, with confidence limits. It is worked out when first read.
     *
     * <p>If the data have more times than the {@link #effort} allows, the curve and its limits are worked out at some
     * of them and widened in between, so that they still hold.
     *
     * @param exactAt times at which neither may be widened
     */
    public SurvivalCurve survival(double... exactAt) {
        double[] wanted = exactAt.clone();
        Route route = typed.route().get();
        return SystemCurve.of(
                        evidence, route, () -> timeline.get().knots(SystemCurve.mostKnots(evidence, route), wanted))
                .withConfidence(level -> new SystemLimits(evidence, compiled.diagram.get(), timeline, wanted, level));
    }

    /**
     * Works out the survival signature.
     *
     * @throws TooComplexException if it has over a million rows, or passes the work limit
     */
    public Signature signature() {
        return typed.signature().get();
    }

    /** Returns a round time to ask about: one by which the system runs some risk, within the data of every type. */
    public double typicalTime() {
        return timeline.get().typical();
    }

    /** Says how the answers are worked out. */
    public Effort effort() {
        Route route = typed.route().get();
        Diagram diagram = compiled.diagram.get();
        return new Effort(
                route.draws(),
                SystemLimits.draws(diagram, evidence.typing),
                ifThinned(SystemCurve.mostKnots(evidence, route)),
                ifThinned(SystemLimits.mostKnots(diagram, evidence.typing)),
                Outlook.canAffordWhatIfs(route, evidence.typing),
                canAffordSignature());
    }

    private int ifThinned(int knots) {
        return timeline.get().size() > knots ? knots : 0;
    }

    private boolean canAffordSignature() {
        try {
            return typed.flat().get().size() > 0;
        } catch (TooComplexException e) {
            return false;
        }
    }
}
