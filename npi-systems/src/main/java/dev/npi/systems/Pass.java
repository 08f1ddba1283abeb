package dev.npi.systems;

import java.util.Arrays;

/**
 * Works out chances on a diagram whose variables are independent. Those of working and of failing are added up apart,
 * from positive terms, so that each keeps its digits when it is small. A pass is for one thread, and may be repeated.
 */
final class Pass {
    /** By variable. Set them for the components; those of the modules are worked out. */
    final double[] works;

    final double[] fails;
    /** By variable, after {@link #down}: the chance that the system fails, were it known to have failed or to work. */
    final double[] riskIfFailed;

    final double[] riskIfWorking;

    private final Diagram diagram;
    /** Two numbers for each node: the chances of ending in failure and in working. */
    private final double[] chances;

    private double[] reach = {};

    Pass(Diagram diagram) {
        this.diagram = diagram;
        works = new double[diagram.variableCount()];
        fails = new double[works.length];
        riskIfFailed = new double[works.length];
        riskIfWorking = new double[works.length];
        chances = new double[2 * diagram.size()];
        chances[2 * Nodes.FAILS] = 1;
        chances[2 * Nodes.WORKS + 1] = 1;
    }

    /** Returns the chances of the system. */
    Chance up() {
        int[] ifFails = diagram.ifFails;
        int[] ifWorks = diagram.ifWorks;
        for (int variable = works.length - 1; variable >= 0; variable--) {
            if (diagram.component(variable) < 0) {
                fails[variable] = chances[2 * diagram.roots[variable]];
                works[variable] = chances[2 * diagram.roots[variable] + 1];
            }
            double failing = fails[variable];
            double working = works[variable];
            int end = diagram.end(variable);
            for (int node = diagram.start(variable); node < end; node++) {
                int low = 2 * ifFails[node];
                int high = 2 * ifWorks[node];
                chances[2 * node] = failing * chances[low] + working * chances[high];
                chances[2 * node + 1] = failing * chances[low + 1] + working * chances[high + 1];
            }
        }
        // The smaller of the two has the more digits, and a certainty comes out as exactly 1.
        return fails[0] < works[0] ? new Chance(1 - fails[0], fails[0], 0) : new Chance(works[0], 1 - works[0], 0);
    }

    /**
     * Follows {@link #up}, and works out the two risks of every variable. They leave out a part that is the same in
     * both, so only their difference has a meaning.
     */
    void down() {
        reach = reach.length == 0 ? new double[diagram.size()] : reach;
        Arrays.fill(reach, 0);
        for (int variable = 0; variable < works.length; variable++) {
            double failed = 0;
            double working = 0;
            for (int node = diagram.start(variable); node < diagram.end(variable); node++) {
                failed += reach[node] * chances[2 * diagram.ifFails[node]];
                working += reach[node] * chances[2 * diagram.ifWorks[node]];
                reach[diagram.ifFails[node]] += reach[node] * fails[variable];
                reach[diagram.ifWorks[node]] += reach[node] * works[variable];
            }
            riskIfFailed[variable] = failed;
            riskIfWorking[variable] = working;
            reach[diagram.roots[variable]] = variable == 0 ? 1 : importance(variable);
        }
    }

    /** Returns Birnbaum's importance: how much likelier the system is to fail with this variable failed. */
    double importance(int variable) {
        return Math.max(0, riskIfFailed[variable] - riskIfWorking[variable]);
    }
}
