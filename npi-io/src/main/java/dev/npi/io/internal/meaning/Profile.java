package dev.npi.io.internal.meaning;

import com.google.common.base.Suppliers;
import dev.npi.io.internal.table.Row;
import dev.npi.io.internal.value.Dates;
import dev.npi.io.internal.value.Labels;
import dev.npi.io.internal.value.Numbers;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The values of one column in the first rows, and what they look like. */
public final class Profile {
    /** A column with no more values than this may be a status. */
    public static final int FEW_VALUES = 6;

    private static final double NEARLY_ALL = 0.9;

    private final String[] texts;
    /** NaN where a cell holds no number. */
    private final double[] numbers;

    private final BitSet missing = new BitSet();
    /** Worked out when first needed, as most columns of numbers are never asked. */
    private final Supplier<String[]> codes = Suppliers.memoize(this::findCodes);

    private final Supplier<Map<String, String>> values = Suppliers.memoize(this::findValues);

    private final Supplier<double[]> days;

    Profile(List<Row> rows, int column) {
        texts = new String[rows.size()];
        days = Suppliers.memoize(() -> Dates.roughly(texts));
        numbers = new double[rows.size()];
        Map<String, Integer> firstRows = new HashMap<>();
        for (int i = 0; i < texts.length; i++) {
            texts[i] = rows.get(i).text(column);
            Integer earlier = firstRows.putIfAbsent(texts[i], i);
            numbers[i] = earlier == null ? Numbers.roughly(texts[i]) : numbers[earlier];
            missing.set(
                    i,
                    earlier == null
                            ? Double.isNaN(numbers[i]) && (Labels.isNotKnown(texts[i]) || Dates.isMask(texts[i]))
                            : missing.get(earlier));
        }
    }

    /** Returns the share of some rows that pass a test, or 0 if there are none. */
    public static double share(IntStream rows, IntPredicate test) {
        return rows.map(row -> test.test(row) ? 1 : 0).average().orElse(0);
    }

    public int size() {
        return texts.length;
    }

    public IntStream rows() {
        return IntStream.range(0, texts.length);
    }

    public Stream<String> texts() {
        return Stream.of(texts);
    }

    /** Returns the {@link Labels#code} of a cell. */
    public String code(int row) {
        return codes.get()[row];
    }

    /** Returns the number in a cell, or NaN. */
    public double number(int row) {
        return numbers[row];
    }

    /** Returns the date in a cell as days since 1970, or NaN. */
    public double day(int row) {
        return days.get()[row];
    }

    public boolean isMissing(int row) {
        return missing.get(row);
    }

    /** Says whether a cell is blank, infinite or -1, as an upper age that never came is. */
    public boolean isEndless(int row) {
        return isMissing(row) || numbers[row] == -1 || code(row).matches("\\+?(inf.*|∞)");
    }

    /** Returns the first spelling of each code that is not missing. */
    public Map<String, String> values() {
        return values.get();
    }

    public int distinct() {
        return values().size();
    }

    /** Returns how many cells are not missing. */
    public int filled() {
        return texts.length - missing.cardinality();
    }

    public boolean isNearlyFull() {
        return filled() >= NEARLY_ALL * size();
    }

    public DoubleStream numbers() {
        return Arrays.stream(numbers).filter(number -> !Double.isNaN(number));
    }

    public double max() {
        return numbers().max().orElse(Double.NaN);
    }

    public double min() {
        return numbers().min().orElse(Double.NaN);
    }

    /** Says whether nearly all its values are numbers. */
    public boolean isNumeric() {
        return filled() > 0 && numbers().count() >= NEARLY_ALL * filled();
    }

    /** Says whether all its values could be counts. */
    public boolean isWhole() {
        return filled() > 0
                && numbers()
                                .filter(number -> number >= 0 && number == Math.rint(number))
                                .count()
                        == filled();
    }

    /** Says whether it holds whole numbers, and more than the 0 and 1 of a flag. */
    public boolean couldBeCounts() {
        return isWhole() && max() > 1;
    }

    /** Says whether it holds numbers, of more kinds than a code or a test's few levels of stress would have. */
    public boolean couldBeTimes() {
        return isNumeric() && distinct() > Math.min(FEW_VALUES, filled() / 2) && max() > 1 && !holdsDates();
    }

    /** Says whether it holds a few values, as a status does. */
    public boolean couldBeStatus() {
        return filled() > 0
                && distinct() <= FEW_VALUES
                && (!isNumeric() || numbers().allMatch(number -> number == Math.rint(number) && Math.abs(number) < 10));
    }

    /** Says whether each value has a digit, as ids have and the names of events seldom do. */
    public boolean hasDigits() {
        return values().keySet().stream().allMatch(code -> code.chars().anyMatch(Character::isDigit));
    }

    public boolean holdsDates() {
        return filled() > 0 && values().values().stream().allMatch(Dates::isDate);
    }

    /** Says whether it numbers the rows, from 0 or from 1. */
    public boolean countsUp() {
        return size() > 1
                && (numbers[0] == 0 || numbers[0] == 1)
                && rows().allMatch(row -> numbers[row] == numbers[0] + row);
    }

    /** Says whether it holds whole numbers that could tell the rows apart: all different, and with few gaps or rising steadily. */
    public boolean numbersRows() {
        double span = max() - min();
        return isWhole()
                && (countsUp()
                        || (size() > 3
                                && numbers().distinct().count() == size()
                                && ((size() > 5 && span < 1.2 * size())
                                        || rows().skip(1)
                                                .allMatch(row -> numbers[row] > numbers[row - 1]
                                                        && 2 * (numbers[row] - numbers[row - 1]) <= span))));
    }

    /** Says whether it has the same value as another in every row. */
    public boolean repeats(Profile other) {
        return Arrays.equals(codes.get(), other.codes.get());
    }

    private String[] findCodes() {
        Map<String, String> known = new HashMap<>();
        return Arrays.stream(texts)
                .map(text -> known.computeIfAbsent(text, Labels::code))
                .toArray(String[]::new);
    }

    private Map<String, String> findValues() {
        Map<String, String> found = new LinkedHashMap<>();
        rows().filter(row -> !isMissing(row)).forEach(row -> found.putIfAbsent(code(row), texts[row]));
        return found;
    }

    /** Says whether it has more than one value. */
    public boolean varies() {
        return rows().anyMatch(row -> !isMissing(row) && !texts[row].equals(texts[missing.nextClearBit(0)]));
    }
}
