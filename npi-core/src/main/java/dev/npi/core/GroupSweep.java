package dev.npi.core;

import java.util.Arrays;
import java.util.Collection;
import java.util.function.Predicate;

/** A cursor over the distinct times of several groups together, which counts the failures by some modes. */
final class GroupSweep {
    private final Sweep[] sweeps;
    private final boolean[][] counted;

    /** The time of each group that has yet to be taken in, or infinity. */
    private final double[] waiting;
    /** A tournament: the groups are the leaves, and each node holds the earliest below it. The root is at 1. */
    private final int[] earliest;

    private final int[] due;
    private final long[] failures;
    private int size;
    private double allFailures;

    GroupSweep(Collection<Lifetimes> samples, Predicate<String> modes) {
        int groups = samples.size();
        sweeps = new Sweep[groups];
        counted = new boolean[groups][];
        waiting = new double[groups];
        earliest = new int[2 * groups];
        due = new int[groups];
        failures = new long[groups];
        int group = 0;
        for (Lifetimes sample : samples) {
            sweeps[group] = sample.sweep();
            counted[group] = new boolean[sample.modes().size()];
            for (int mode = 0; mode < counted[group].length; mode++) {
                counted[group][mode] = modes.test(sample.modes().get(mode));
            }
            earliest[groups + group] = group;
            group++;
        }
        Arrays.setAll(waiting, each -> sweeps[each].nextTime());
        for (int node = groups - 1; node > 0; node--) {
            play(node);
        }
    }

    /** Returns the choice of one mode, which some group must know. */
    static Predicate<String> only(String mode, GroupedLifetimes groups) {
        if (groups.asMap().values().stream().noneMatch(group -> group.modes().contains(mode))) {
            throw Checks.unknown("mode", mode, groups.pooled().modes());
        }
        return mode::equals;
    }

    /** Moves to the next time of any group, and says whether there was one. */
    boolean next() {
        double time = waiting[earliest[1]];
        size = 0;
        allFailures = 0;
        while (time < Double.POSITIVE_INFINITY && waiting[earliest[1]] == time) {
            takeIn(earliest[1]);
        }
        return size > 0;
    }

    /** Returns the number of groups that have units leaving at this time. */
    int size() {
        return size;
    }

    /** Returns the place of the {@code i}-th of those groups among all. They rise. */
    int group(int i) {
        return due[i];
    }

    /** Returns the own cursor of the {@code i}-th, which is at this time. */
    Sweep sweep(int i) {
        return sweeps[due[i]];
    }

    /** Returns the counted failures of the {@code i}-th at this time. */
    long failures(int i) {
        return failures[i];
    }

    /** Returns the counted failures of all groups at this time. */
    double failures() {
        return allFailures;
    }

    private void takeIn(int group) {
        Sweep sweep = sweeps[group];
        sweep.next();
        long own = 0;
        for (int i = 0; i < sweep.failingModeCount(); i++) {
            own += counted[group][sweep.modeIndex(i)] ? sweep.modeFailures(i) : 0;
        }
        due[size] = group;
        failures[size++] = own;
        allFailures += own;
        waiting[group] = sweep.nextTime();
        for (int node = (sweeps.length + group) / 2; node > 0; node /= 2) {
            play(node);
        }
    }

    private void play(int node) {
        int first = Math.min(earliest[2 * node], earliest[2 * node + 1]);
        int second = Math.max(earliest[2 * node], earliest[2 * node + 1]);
        earliest[node] = waiting[second] < waiting[first] ? second : first;
    }
}
