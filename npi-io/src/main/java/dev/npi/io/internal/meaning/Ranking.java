package dev.npi.io.internal.meaning;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Columns in order of their weight of evidence, the greatest first. None has a weight of 0. */
public record Ranking(List<Integer> columns, List<Integer> weights) {
    /** The least weight that rests on more than a column's having values of the right kind. */
    public static final int TELLING = 3;

    public static Ranking of(IntStream candidates, IntUnaryOperator weight) {
        List<Map.Entry<Integer, Integer>> weighed = candidates
                .mapToObj(column -> Map.entry(column, weight.applyAsInt(column)))
                .filter(entry -> entry.getValue() > 0)
                .sorted(Map.Entry.<Integer, Integer>comparingByValue().reversed())
                .toList();
        return new Ranking(
                weighed.stream().map(Map.Entry::getKey).toList(),
                weighed.stream().map(Map.Entry::getValue).toList());
    }

    public int bestWeight() {
        return weights.isEmpty() ? 0 : weights.get(0);
    }

    /** Returns the column that outweighs all others, if it has at least some weight. */
    public OptionalInt favourite(int least) {
        return bestWeight() >= least && (weights.size() == 1 || weights.get(1) < bestWeight())
                ? OptionalInt.of(columns.get(0))
                : OptionalInt.empty();
    }

    /** Returns the columns with at least some weight. */
    public List<Integer> from(int least) {
        return columns.subList(
                0, (int) weights.stream().filter(weight -> weight >= least).count());
    }
}
