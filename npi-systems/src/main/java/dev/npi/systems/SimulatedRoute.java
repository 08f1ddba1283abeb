package dev.npi.systems;

import dev.npi.core.Share;
import java.util.Arrays;

/**
 * The chances of a system whose tallies are too many. Given the share of each type that survives, its components are
 * independent, so this draws the shares and passes over the plain diagram. A type of one needs only its mean.
 */
final class SimulatedRoute implements Route {
    private static final long WORK = 30_000_000;
    private static final int FEWEST_DRAWS = 200;
    private static final int MOST_DRAWS = 10_000;

    private final Diagram diagram;
    private final Typing typing;
    private final long costOfOne;
    private final int draws;

    SimulatedRoute(Diagram diagram, Typing typing) {
        this.diagram = diagram;
        this.typing = typing;
        costOfOne = diagram.size() + 2L * diagram.variableCount() + (long) Draws.COST * typing.sharedCount();
        draws = (int) Math.max(FEWEST_DRAWS, Math.min(MOST_DRAWS, WORK / costOfOne));
    }

    @Override
    public Chance chance(Prospect[] byType) {
        var pass = new Pass(diagram);
        Draws shares = shares(byType);
        double[] works = new double[draws];
        double[] fails = new double[draws];
        for (int draw = 0; draw < draws; draw++) {
            shares.draw(draw);
            shares.load(pass, diagram, typing);
            Chance chance = pass.up();
            works[draw] = chance.works();
            fails[draw] = chance.fails();
        }
        double working = Arrays.stream(works).sum() / draws;
        double failing = Arrays.stream(fails).sum() / draws;
        double smaller = Math.min(working, failing);
        double squares = Arrays.stream(failing < working ? fails : works)
                .map(value -> (value - smaller) * (value - smaller))
                .sum();
        return new Chance(working, failing, Math.sqrt(squares / (draws - 1) / draws));
    }

    @Override
    public Effects effects(Prospect[] byType) {
        var effects = new Effects(new double[typing.components()], new double[typing.components()]);
        var pass = new Pass(diagram);
        Draws shares = shares(byType);
        for (int draw = 0; draw < draws; draw++) {
            shares.draw(draw);
            shares.load(pass, diagram, typing);
            pass.up();
            pass.down();
            for (int variable = 0; variable < diagram.variableCount(); variable++) {
                int component = diagram.component(variable);
                if (component >= 0) {
                    double rescue = typing.isShared(component)
                            ? pass.works[variable] * pass.fails[variable]
                            : byType[typing.of(component)].rescue();
                    effects.importance()[component] += pass.importance(variable) / draws;
                    effects.doubling()[component] += pass.importance(variable) * rescue / draws;
                }
            }
        }
        return effects;
    }

    @Override
    public long cost() {
        return costOfOne * draws;
    }

    @Override
    public int draws() {
        return draws;
    }

    private Draws shares(Prospect[] byType) {
        var shares = new Draws(Arrays.stream(byType).map(Prospect::share).toArray(Share[]::new));
        for (int type = 0; type < byType.length; type++) {
            if (typing.size(type) > 1) {
                shares.vary(type, byType[type].share());
            }
        }
        return shares;
    }
}
