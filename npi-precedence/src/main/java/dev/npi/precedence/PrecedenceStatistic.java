package dev.npi.precedence;

/** The statistics of the classical precedence tests. X is the first group, and the test stops at a failure of Y. */
public enum PrecedenceStatistic {
    /** The number of X failures before the stop (Nelson). Large values count against equality. */
    CLASSICAL,
    /** The most X failures between two successive Y failures (Balakrishnan and Frattina). Large values count. */
    MAXIMAL,
    /** The rank sum of X if its running units all failed next (Ng and Balakrishnan). Small values count. */
    MINIMAL_RANK_SUM,
    /** The rank sum of X if its running units all failed last. Small values count. */
    MAXIMAL_RANK_SUM,
    /** The mean of the minimal and the maximal rank sum. Small values count. */
    EXPECTED_RANK_SUM
}
