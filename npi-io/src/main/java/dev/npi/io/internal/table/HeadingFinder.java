package dev.npi.io.internal.table;

import com.google.common.base.CharMatcher;
import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds the header among the first rows, and says how well the rows below suit it. */
final class HeadingFinder {
    private static final int SAMPLED_ROWS = 120;
    private static final Pattern VALUE =
            Pattern.compile("[-+<>]?[.,]?\\p{Nd}[\\p{Nd}.,．'’\\h+/:-]*([eET][-+\\d:.Z]+)?");
    private static final CharMatcher RULER = CharMatcher.anyOf("-=+|: ");

    /** A heading, with the share of rows that suit it and the number of roles that its headers name. */
    record Trial(Heading heading, double fit, long roles) {}

    private record Line(List<String> cells, int width, boolean startsQuoted, int number) {
        String cell(int column) {
            return 0 <= column && column < cells.size() ? cells.get(column) : "";
        }

        long values() {
            return cells.stream().filter(HeadingFinder::isValue).count();
        }

        boolean isComment() {
            return cell(0).startsWith("#");
        }
    }

    private final HeaderSense sense;
    private final @Nullable Separator separator;
    private final boolean aligned;
    private final List<Line> lines = new ArrayList<>();
    private int titles;

    /** A sheet has no separator. */
    HeadingFinder(HeaderSense sense, @Nullable Separator separator) {
        this.sense = sense;
        this.separator = separator;
        aligned = separator != null && separator.aligned();
    }

    /** Takes in the row with a number, and says whether more are wanted. */
    boolean add(Row row, int number) {
        if (number < sense.headerRow()) {
            titles += row.width() > 0 ? 1 : 0;
        } else if (row.width() > 0) {
            lines.add(new Line(row.texts(), row.width(), row.kind(0) == CellKind.QUOTED, number));
        }
        return lines.size() < SAMPLED_ROWS;
    }

    /** Returns the heading, or nothing if all rows were blank. */
    Optional<Trial> find() {
        if (lines.isEmpty()) {
            return Optional.empty();
        }
        boolean given = sense.headerRow() > 0;
        int named = given ? 0 : sense.expectsPeriods() ? headerOfPeriods() : headerNamingTime();
        int header = named >= 0 ? named : headerAboveValues();
        int first = header + 1;
        if (header >= 0
                && !given
                && first < lines.size()
                && lines.get(first).cells.stream().allMatch(RULER::matchesAllOf)) {
            first++;
        }
        List<Line> data = lines.subList(first, lines.size());
        List<String> headers = new ArrayList<>();
        if (header < 0) {
            IntStream.rangeClosed(1, lines.get(0).width).forEach(column -> headers.add(String.valueOf(column)));
        } else {
            Line line = lines.get(header);
            headers.addAll(hasRowNames(line, data) ? List.of("") : List.of());
            headers.addAll(line.cells.subList(0, aligned ? line.width : line.cells.size()));
        }
        int rowsBefore = first == 0 ? 0 : lines.get(first - 1).number;
        int time = sense.timeColumn(headers);
        var heading = new Heading(
                List.copyOf(headers),
                rowsBefore,
                titles + Math.max(0, header),
                header >= 0,
                given ? time >= 0 : named >= 0);
        double fit = data.stream()
                .mapToDouble(line -> fit(line, headers, time))
                .average()
                .orElse(1);
        return Optional.of(new Trial(heading, fit, sense.roles(headers)));
    }

    /** Of the rows above the data that name a time, returns the one that names most roles, or -1. */
    private int headerNamingTime() {
        int best = -1;
        for (int i = 0; i < lines.size(); i++) {
            Line line = lines.get(i);
            if (best >= 0
                    && !(line.isComment() && lines.get(best).isComment())
                    && isValue(line.cell(sense.timeColumn(lines.get(best).cells)))
                    && line.width <= lines.get(best).cells.size() + 1) {
                break;
            }
            // A row of data may hold the word "hours" too.
            boolean wordy =
                    line.values() == 0 || (i == 0 && 2 * line.values() < line.width) || sense.roles(line.cells) > 1;
            if (wordy
                    && sense.timeColumn(line.cells) >= 0
                    && (best < 0 || sense.roles(line.cells) >= sense.roles(lines.get(best).cells))) {
                best = i;
            }
        }
        // What lies above a header is skipped, so it must not be data. One title may well start with a date.
        List<Line> valued = lines.subList(0, Math.max(0, best)).stream()
                .filter(line -> isValue(line.cell(0)) && line.width > 1)
                .toList();
        if (valued.size() > 1 || valued.stream().anyMatch(line -> line.values() == line.width)) {
            return -1;
        }
        return best >= 0 && lines.get(best).isComment() ? Math.max(best, headerBelowComments()) : best;
    }

    /** Returns the row above the first with a value in it, or -1 if the data start at once. */
    private int headerAboveValues() {
        int first = Iterables.indexOf(
                lines, line -> line.values() > 0 || (line.width == 1 && sense.isMissing(line.cell(0))));
        return Math.max(first < 0 ? 0 : first - 1, headerBelowComments());
    }

    /** Some programs describe each column in rows that start with #. Returns the row of words below those, or -1. */
    private int headerBelowComments() {
        int first = Iterables.indexOf(lines, line -> !line.isComment());
        return first > 1 && lines.get(first).values() == 0 && lines.get(first).width == lines.get(0).width ? first : -1;
    }

    /** In a warranty chart, returns the row above the first shipment, or -1. */
    private int headerOfPeriods() {
        return IntStream.range(0, lines.size() - 1)
                .filter(i -> lines.get(i).width > 2
                        && lines.get(i + 1).values() > 0
                        && lines.get(i + 1).width > 1
                        && !lines.get(i).cell(2).isEmpty())
                .filter(i -> !isValue(lines.get(i).cell(0)))
                .findFirst()
                .orElse(-1);
    }

    /** R writes no header above its row names. A decimal comma also adds a cell, so a comma needs more evidence. */
    private boolean hasRowNames(Line header, List<Line> data) {
        int columns = aligned ? header.width : header.cells.size();
        return separator != null
                && !data.isEmpty()
                && data.stream().allMatch(line -> line.width == columns + 1)
                && data.stream().map(line -> line.cell(0)).distinct().count() == data.size()
                && (data.stream().allMatch(Line::startsQuoted)
                        || ((columns > 1 || separator.delimiter() != ',') && countsUp(data)));
    }

    private static boolean countsUp(List<Line> data) {
        int start = data.get(0).cell(0).equals("0") ? 0 : 1;
        return IntStream.range(0, data.size()).allMatch(i -> data.get(i).cell(0).equals(String.valueOf(start + i)));
    }

    private double fit(Line line, List<String> headers, int time) {
        if (aligned && line.width == 1 && headers.size() > 1) {
            return 0;
        }
        boolean inColumns = aligned ? line.width == headers.size() : line.width <= headers.size();
        boolean underHeaders = true;
        for (int column = 1; column < Math.min(line.width, headers.size()); column++) {
            underHeaders &= !headers.get(column).isEmpty() || line.cell(column).isEmpty();
        }
        boolean timed = time < 0 ? line.values() > 0 : isValue(line.cell(time)) || sense.isMissing(line.cell(time));
        return (inColumns ? 0.5 : 0) + (timed ? 0.375 : 0) + (underHeaders ? 0.125 : 0);
    }

    private static boolean isValue(String cell) {
        return cell.length() < 100 && VALUE.matcher(cell).matches();
    }
}
