package dev.npi.io.internal.meaning;

import dev.npi.io.internal.Problem;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What the pass over all rows found, for the doubts that the first rows cannot settle.
 *
 * @param codings the coding of each column that says which units are censored, the main one first
 * @param rows the number of rows that were read
 * @param skipped the number of incomplete rows of each kind
 * @param groups the rows that were read and skipped in each group
 * @param fewValues the values of each column that could be a status that nobody named
 * @param repeatsIds whether an id stands in two rows of one sample, other than start-stop rows of one life
 * @param warnings what the pass itself found doubtful
 */
public record Findings(
        List<Coding> codings,
        long rows,
        Map<Gap, Long> skipped,
        Map<String, Share> groups,
        Map<Integer, Set<String>> fewValues,

        boolean repeatsIds,
        List<Problem> warnings) {

    /** A kind of incomplete row: the column of its missing cell, and the status that goes with that. */
    public record Gap(int column, String label) {}

    /** How many of some rows were read, and how many skipped. */
    public record Share(long read, long skipped) {
        public Share plus(Share other) {
            return new Share(read + other.read, skipped + other.skipped);
        }

        public long all() {
            return read + skipped;
        }
    }

    public Coding coding() {
        return codings.get(0);
    }

    /** Returns the values of all columns that say which units are censored. */
    public List<String> values() {
        return codings.stream().flatMap(coding -> coding.values().stream()).toList();
    }
}
