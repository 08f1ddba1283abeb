package dev.npi.competingrisks.internal;

import dev.npi.core.Lifetimes;
import dev.npi.core.NextLifetime;
import dev.npi.core.ProbabilityBounds;
import dev.npi.core.Sweep;
import dev.npi.core.spi.BandChart.Step;
import dev.npi.core.spi.Outline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;

/**
 * The survival of units that each face some of a sample's modes, with Kaplan-Meier, in one sweep. The curves themselves
 * would each take a copy of the sample.
 *
 * @param faced gives the modes of a series
 */
record WhatIfOutline(Lifetimes sample, Function<String, List<String>> faced) implements Outline {
    @Override
    public List<List<Step>> steps(List<String> series, double[] times) {
        List<List<String>> modes = series.stream().map(faced).toList();
        var products = new Products(modes);
        List<List<Step>> steps =
                series.stream().<List<Step>>map(name -> new ArrayList<>()).toList();
        Sweep sweep = sample.sweep();
        for (double time : times) {
            products.advance(sweep, time);
            for (int i = 0; i < series.size(); i++) {
                double upper = products.upper[i];
                double lower = upper
                        * NextLifetime.outlastsFirst(
                                sweep.survivors(), modes.get(i).size());
                steps.get(i)
                        .add(new Step(
                                time,
                                ProbabilityBounds.clamped(lower, upper),
                                OptionalDouble.of(Math.max(0, products.estimate[i]))));
            }
        }
        return steps;
    }

    /** The upper bound and the estimate of each series. */
    private final class Products {
        final double[] upper;
        final double[] estimate;
        /** By mode and series, 1 if the series faces the mode, and else 0. Branches would be mispredicted. */
        private final double[][] faces;

        private final double[] failures;

        Products(List<List<String>> modes) {
            upper = new double[modes.size()];
            Arrays.fill(upper, 1);
            estimate = upper.clone();
            failures = new double[upper.length];
            faces = new double[sample.modes().size()][upper.length];
            for (int i = 0; i < upper.length; i++) {
                for (String mode : modes.get(i)) {
                    faces[sample.modeIndex(mode)][i] = 1;
                }
            }
        }

        void advance(Sweep sweep, double time) {
            while (sweep.nextUpTo(time)) {
                for (int failing = 0; failing < sweep.failingModeCount(); failing++) {
                    double[] counts = faces[sweep.modeIndex(failing)];
                    double own = sweep.modeFailures(failing);
                    for (int i = 0; i < failures.length; i++) {
                        failures[i] += own * counts[i];
                    }
                }
                double ofNext = 1 / (sweep.atRisk() + 1.0);
                double ofObserved = 1.0 / sweep.atRisk();
                for (int i = 0; i < failures.length; i++) {
                    upper[i] *= 1 - failures[i] * ofNext;
                    estimate[i] *= 1 - failures[i] * ofObserved;
                    failures[i] = 0;
                }
            }
        }
    }
}
