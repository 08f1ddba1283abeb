package dev.npi.io.internal.meaning;

import com.google.common.base.CharMatcher;
import dev.npi.io.internal.table.CellMap;
import dev.npi.io.internal.table.Row;
import dev.npi.io.internal.value.Labels;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;

/** Tells the rows that meet the conditions of the settings. It is for one thread. */
public final class RowFilter implements Predicate<Row> {
    /** A condition may be on a column of ids. */
    private static final int REMEMBERED = 10_000;

    private final List<CellMap<Boolean>> conditions = new ArrayList<>();
    private final Map<Columns.Condition, Set<String>> nearMisses = new HashMap<>();
    private final Set<String> matched = new HashSet<>();

    public RowFilter(Columns columns) {
        for (Columns.Condition condition : columns.conditions()) {
            conditions.add(new CellMap<>(row -> meets(condition, row), condition.column()).holdingAtMost(REMEMBERED));
        }
    }

    @Override
    public boolean test(Row row) {
        boolean wanted = true;
        for (int i = 0; i < conditions.size(); i++) {
            wanted &= conditions.get(i).get(row);
        }
        return wanted;
    }

    /** Says whether some row so far has had a value that a condition lists. */
    public boolean hasSeen(Columns.Condition condition, String value) {
        return matched.contains(condition.column() + "=" + value);
    }

    /** Returns, for each condition, the values so far that failed it only by their spaces, their width or a last point. */
    public Map<Columns.Condition, Set<String>> nearMisses() {
        return nearMisses;
    }

    private static String plain(String label) {
        String narrow = Normalizer.normalize(label, Normalizer.Form.NFKC);
        return Labels.fold(
                CharMatcher.is('.').trimTrailingFrom(CharMatcher.whitespace().removeFrom(narrow)));
    }

    private boolean meets(Columns.Condition condition, Row row) {
        String label = Labels.name(row, condition.column());
        List<String> equal = condition.values().stream()
                .filter(value -> Labels.among(label, List.of(value)))
                .toList();
        if (equal.isEmpty()
                && condition.values().stream().anyMatch(value -> plain(value).equals(plain(label)))) {
            nearMisses.computeIfAbsent(condition, first -> new TreeSet<>()).add(label);
        }
        equal.forEach(value -> matched.add(condition.column() + "=" + value));
        return !equal.isEmpty();
    }
}
