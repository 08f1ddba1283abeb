package dev.npi.io.internal.meaning;

import static dev.npi.io.Role.COUNT;
import static dev.npi.io.Role.GROUP;

import dev.npi.io.Role;
import dev.npi.io.internal.Lexicon;
import dev.npi.io.internal.Message;
import dev.npi.io.internal.Option;
import dev.npi.io.internal.Problem;
import dev.npi.io.internal.table.Row;
import dev.npi.io.internal.value.Labels;
import dev.npi.io.internal.value.Numbers;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The shape of a warranty chart: its periods, then their sizes, and then returns by date or by age. */
public final class Chart {
    private static final Set<String> SHIPMENTS = Lexicon.HEADERS.words("shipments");

    private final Evidence evidence;
    private final List<Integer> returns;
    private final List<String> headers;
    private final int labelColumn;
    private final boolean startsAtOnce;
    private final boolean byAge;

    /** The columns must have been {@linkplain #find found}. */
    public Chart(Evidence evidence) {
        this.evidence = evidence;
        returns = evidence.columns().returns();
        labelColumn = evidence.columns().period();
        headers = returns.stream()
                .map(column -> Labels.code(evidence.name(column)))
                .toList();
        startsAtOnce = labelColumn >= 0
                && evidence.sample().size() > 0
                && evidence.values(labelColumn).code(0).equals(headers.get(0))
                && !evidence.values(returns.get(0)).isMissing(0);
        byAge = findWhetherByAge();
    }

    /** Gives the columns their roles. Totals and remarks have none. */
    static void find(Evidence evidence) {
        Columns columns = evidence.columns();
        List<Integer> rest = columns.spare().boxed().toList();
        if (!columns.has(COUNT) && rest.size() > 2) {
            columns.byRole.put(COUNT, sizes(evidence, rest));
        }
        int size = columns.of(COUNT);
        columns.period = columns.free()
                .filter(column -> column < size && !columns.pooled.contains(column))
                // A column that selects one of several charts has one value in all the rows that are read.
                .filter(column -> !columns.isUsed(column)
                        || evidence.values(column).varies()
                        || evidence.sample().size() == 1)
                .min()
                .orElse(-1);
        int group = columns.pooled.isEmpty() ? columns.of(GROUP) : columns.pooled.get(0);
        if (columns.period < 0
                && group >= 0
                && !evidence.settings().has(GROUP)
                && namesEachRow(evidence.values(group))) {
            // A "cohort" with one row is a period.
            columns.period = group;
            columns.byRole.remove(GROUP);
            columns.pooled.clear();
        }
        if (columns.period >= 0) {
            columns.otherUses.put(columns.period, "period");
        }
        columns.spare()
                .filter(column -> size >= 0
                        && column > size
                        && !evidence.header(column).key().matches("(grand)?(total|sum).*"))
                .filter(column -> evidence.values(column).filled() == 0
                        ? !evidence.name(column).isEmpty()
                        : evidence.values(column).numbers().findAny().isPresent())
                .forEach(columns.returns::add);
        if (columns.returns.isEmpty()) {
            throw new Problem(
                    "a warranty chart needs a column of periods, one of units shipped, and then one of returns for each later period. Add them, or leave out {}.",
                    Option.NEVADA);
        }
        List<Integer> others = columns.returns.subList(0, columns.returns.size() - 1);
        Profile last = evidence.values(columns.returns.get(others.size()));
        if (others.size() > 1
                && last.size() > 1
                && last.max() > 2
                && last.rows()
                        .allMatch(row -> sum(evidence, List.of(columns.returns.get(others.size())), row)
                                == sum(evidence, others, row))) {
            columns.notes.add(Message.of(
                    "Skipped {}, which adds up each row.", evidence.quoted(columns.returns.remove(others.size()))));
        }
        columns.returns.forEach(column -> columns.otherUses.put(column, "returns"));
    }

    /** Says whether the first returns are under the name of the first shipment's own period, and not of the next. */
    public boolean startsAtOnce() {
        return startsAtOnce && !byAge;
    }

    /** Says whether a column is an age, so that each row starts at the left and later rows are shorter. */
    public boolean isByAge() {
        return byAge;
    }

    /**
     * Returns the period of a row, counting from the one before the first column of returns. By date, that is the period
     * that its label names, if a column has that name too. Otherwise the row is taken to follow the one above.
     *
     * @param next the period after that of the row above, or 0 for the first row
     */
    public int periodOf(Row row, int next) {
        if (byAge) {
            return length(row) > 0 ? returns.size() - length(row) : Math.max(next, returns.size());
        }
        String label = labelColumn < 0 ? "" : Labels.code(row.text(labelColumn));
        if (label.isEmpty() || !headers.contains(label)) {
            return next;
        }
        int lag = startsAtOnce ? 0 : 1;
        for (int index = Math.max(0, next - lag); index < headers.size(); index++) {
            if (headers.get(index).equals(label)) {
                // In a chart of more than a year, the first row's month comes round again.
                boolean comesRound = next == 0
                        && returns.stream()
                                .limit(index + lag)
                                .anyMatch(column -> !Labels.isInapplicable(row.text(column)));
                return comesRound ? 0 : index + lag;
            }
        }
        throw new Problem(
                labelColumn,
                "the row of {} is out of order, or there twice. Give each period one row, in order. If the rows are of several charts, name their column with {}.",
                Message.quote(row.text(labelColumn)),
                Role.GROUP);
    }

    /** The shipments are never below the sum of their row. Neither need a year be, but that comes first. */
    private static int sizes(Evidence evidence, List<Integer> rest) {
        List<Integer> first = rest.subList(0, 3);
        IntPredicate covers = column -> evidence.values(column).isWhole()
                && Profile.share(
                                evidence.values(column).rows(),
                                row -> evidence.values(column).number(row) > 0)
                        > 0.5
                && evidence.values(column)
                        .rows()
                        .noneMatch(row -> evidence.values(column).number(row)
                                < sum(evidence, rest.subList(rest.indexOf(column) + 1, rest.size()), row));
        IntPredicate named = column -> (evidence.header(column).hasWord(SHIPMENTS)
                        || evidence.header(column).names(COUNT))
                && evidence.header(column).unit().isEmpty()
                && evidence.values(column).isWhole()
                && !evidence.values(column).countsUp();
        boolean labelled = evidence.columns().parting().anyMatch(column -> namesEachRow(evidence.values(column)));
        return Stream.concat(
                        first.stream().filter(named::test),
                        Stream.of(labelled ? 0 : 1, 1, 0, 2)
                                .map(first::get)
                                .filter(covers::test)
                                .sorted(Comparator.comparing(
                                        column -> evidence.candidates().holdsYears(column)
                                                && evidence.values(column).max()
                                                                - evidence.values(column)
                                                                        .min()
                                                        < evidence.sample().size()
                                                && evidence.values(column).varies())))
                .findFirst()
                .orElse(rest.get(1));
    }

    /** A last row of totals may have no name. */
    private static boolean namesEachRow(Profile labels) {
        return labels.distinct() == labels.size() - (labels.size() > 2 && labels.isMissing(labels.size() - 1) ? 1 : 0);
    }

    private static double sum(Evidence evidence, List<Integer> some, int row) {
        return some.stream()
                .mapToDouble(column -> evidence.values(column).number(row))
                .filter(count -> count > 0)
                .sum();
    }

    /** The blanks are all at the lower right. Beside zeros at the lower left, they must also form a triangle. */
    private boolean findWhetherByAge() {
        Map<List<String>, Integer> above = new HashMap<>();
        int shorter = 0;
        boolean early = false;
        boolean triangle = true;
        for (int row = 0; row < evidence.sample().size(); row++) {
            Row cells = evidence.sample().row(row);
            int length = length(cells);
            Integer before = above.put(evidence.sampleOf(row), length);
            String label = labelColumn < 0 ? "" : evidence.values(labelColumn).code(row);
            if (before != null && length > before && row == evidence.sample().size() - 1) {
                break; // It may be a row of totals.
            }
            if (returns.stream()
                            .limit(length)
                            .anyMatch(column -> cells.text(column).isEmpty())
                    || (before != null && length > before)
                    || (headers.contains(label) && !Vocabulary.isNumber(label))) {
                return false;
            }
            if (before != null) {
                shorter += length < before ? 1 : 0;
                triangle &= length < before || length == 0;
                early |= Numbers.roughly(cells.text(returns.get(0))) > 0;
            }
        }
        return shorter > 0
                && (early || triangle)
                && IntStream.range(1, evidence.sample().size())
                        .anyMatch(row -> !evidence.values(returns.get(0)).isMissing(row));
    }

    private int length(Row row) {
        int length = returns.size();
        while (length > 0 && Labels.isInapplicable(row.text(returns.get(length - 1)))) {
            length--;
        }
        return length;
    }
}
