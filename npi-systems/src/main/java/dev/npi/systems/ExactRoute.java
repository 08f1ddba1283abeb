package dev.npi.systems;

import dev.npi.core.Share;
import java.util.Arrays;

/**
 * The exact chances of a system. Components of one type share its doubt, so the chance that the next fails depends on
 * how many of those before it have failed. {@link Tallying} makes that part of the diagram, and one pass does the rest.
 */
final class ExactRoute implements Route {
    /** The work on a type's counts grows with the square of its components. */
    static final int MOST_OF_ONE_TYPE = 1_000;

    private static final int NO_TYPE = -1;

    private final Typing typing;
    private final Tallying.Tallied tallied;
    private final Diagram diagram;
    private final long cost;

    ExactRoute(Diagram plain, Typing typing) {
        this.typing = typing;
        long triangles = 0;
        for (int type = 0; type < typing.count(); type++) {
            if (typing.size(type) > MOST_OF_ONE_TYPE) {
                throw Limits.tooMuchWork();
            }
            triangles += (long) typing.size(type) * typing.size(type);
        }
        tallied = Tallying.of(plain, typing);
        diagram = tallied.diagram();
        cost = diagram.size() + triangles + 8L * diagram.variableCount();
    }

    @Override
    public Chance chance(Prospect[] byType) {
        var pass = new Pass(diagram);
        load(pass, byType, tables(byType), NO_TYPE, 0);
        return pass.up();
    }

    /**
     * A spare helps when its twin fails and it works. For a type of several, the other components are then seen in the
     * light of that spare: having worked, where the twin failed, and the other way round where the twin worked.
     */
    @Override
    public Effects effects(Prospect[] byType) {
        var effects = new Effects(new double[typing.components()], new double[typing.components()]);
        var pass = new Pass(diagram);
        double[][][] tables = tables(byType);
        load(pass, byType, tables, NO_TYPE, 0);
        pass.up();
        pass.down();
        for (int variable = 0; variable < diagram.variableCount(); variable++) {
            int component = diagram.component(variable);
            if (component >= 0 && !typing.isShared(component)) {
                effects.importance()[component] += pass.importance(variable);
                effects.doubling()[component] += pass.importance(variable) * byType[typing.of(component)].rescue();
            }
        }
        for (int type = 0; type < byType.length; type++) {
            for (int spareFailed = 0; spareFailed <= 1 && typing.size(type) > 1; spareFailed++) {
                load(pass, byType, tables, type, spareFailed);
                pass.up();
                pass.down();
                addSpare(pass, type, byType[type].share(), spareFailed, effects.doubling());
            }
        }
        return effects;
    }

    @Override
    public long cost() {
        return cost;
    }

    @Override
    public int draws() {
        return 0;
    }

    private void addSpare(Pass pass, int type, Share share, int spareFailed, double[] gains) {
        for (int variable = 0; variable < diagram.variableCount(); variable++) {
            int component = diagram.component(variable);
            if (component >= 0 && typing.of(component) == type) {
                gains[component] += spareFailed == 0
                        ? share.mean() * pass.fails[variable] * pass.riskIfFailed[variable]
                        : -share.complement() * pass.works[variable] * pass.riskIfWorking[variable];
            }
        }
    }

    private double[][][] tables(Prospect[] byType) {
        double[][][] tables = new double[byType.length][][];
        Arrays.setAll(tables, type -> typing.size(type) > 1 ? byType[type].countsOfFewer() : new double[0][]);
        return tables;
    }

    /** Sets the chances of each variable, given its tally and, for one type, a spare that has been seen first. */
    private void load(Pass pass, Prospect[] byType, double[][][] tables, int typeOfSpare, int spareFailed) {
        for (int variable = 0; variable < diagram.variableCount(); variable++) {
            int component = diagram.component(variable);
            if (component < 0) {
                continue;
            }
            int type = typing.of(component);
            double working = byType[type].share().mean();
            double failing = byType[type].share().complement();
            if (typing.size(type) > 1) {
                int seen = tallied.seen()[variable] + (type == typeOfSpare ? 1 : 0);
                int failed = tallied.failed()[variable] + (type == typeOfSpare ? spareFailed : 0);
                working = tables[type][seen + 1][failed] * (seen + 1 - failed);
                failing = tables[type][seen + 1][failed + 1] * (failed + 1);
            }
            // A tally that cannot happen may have any chances.
            double total = working + failing;
            pass.works[variable] = total > 0 ? working / total : 0;
            pass.fails[variable] = total > 0 ? failing / total : 1;
        }
    }
}
