package dev.npi.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.google.common.base.CharMatcher;
import com.google.common.collect.Iterables;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the {@link Heading} of a text: it tries each separator on the first rows, and keeps the one that fits best. */
final class DialectSniffer {
    private static final int SAMPLED_ROWS = 120;
    /** Below this, a header that names a time is more likely a word that a wrong separator cut loose. */
    private static final double PLAUSIBLE_FIT = 0.4;

    private static final int SEARCHED_BYTES = 1 << 16;
    private static final List<Separator> CANDIDATES = List.of(
            Separator.of('\t'),
            Separator.SEMICOLON,
            Separator.COMMA,
            Separator.of('|'),
            Separator.NONE,
            Separator.GAPS,
            Separator.BLANKS);
    private static final Pattern VALUE = Pattern.compile("[-+<>]?[.,]?\\d[\\d.,'’\\h+/:-]*([eET][-+\\d:.Z]+)?");
    private static final CharMatcher RULER = CharMatcher.anyOf("-=+|: ");

    private record Line(List<String> cells, int width, boolean startsQuoted, int number, int end) {
        String cell(int column) {
            return 0 <= column && column < cells.size() ? cells.get(column) : "";
        }

        long values() {
            return cells.stream().filter(DialectSniffer::isValue).count();
        }
    }

    /** A layout, with the share of rows that suit it and the number of roles that its headers name. */
    private record Trial(Heading layout, double fit, long roles) {}

    private final Settings settings;
    private final Separator separator;
    private final boolean typed;
    private final List<Line> lines = new ArrayList<>();
    private @Nullable Problem problem;
    private int cellsAtProblem = -1;

    private DialectSniffer(Block head, Separator separator, boolean typed, Settings settings) {
        this.settings = settings;
        this.separator = separator;
        this.typed = typed;
        var cells = new Cells(separator);
        cells.start(head.bytes, head.length, head.last);
        try {
            for (int number = 1; lines.size() < SAMPLED_ROWS && cells.nextRow(); number++) {
                if (cells.width() > 0) {
                    lines.add(new Line(cells.texts(), cells.width(), cells.isQuoted(0), number, cells.position()));
                }
            }
        } catch (Problem e) {
            problem = e;
            cellsAtProblem = cells.count();
        }
    }

    /** Returns the layout, or nothing if the text is blank. */
    static Optional<Heading> find(Block head, boolean workbook, Settings settings) {
        Separator given = workbook ? Separator.COMMA : settings.separator;
        Comparator<Trial> better = Comparator.comparing(
                        (Trial trial) -> trial.layout.hasTime() && trial.fit >= PLAUSIBLE_FIT)
                .thenComparingDouble(Trial::fit)
                .thenComparingLong(Trial::roles)
                .thenComparing(trial -> trial.layout.headers().size() > 1);
        Trial best = null;
        Problem problem = null;
        int mostCells = -1;
        for (Separator separator : given == null ? candidates(head) : List.of(given)) {
            var sample = new DialectSniffer(head, separator, workbook, settings);
            // The separator that got furthest into the row has the problem that is worth telling.
            if (sample.cellsAtProblem > mostCells) {
                mostCells = sample.cellsAtProblem;
                problem = sample.problem;
            }
            if (!sample.lines.isEmpty()) {
                Trial trial = sample.trial();
                best = best == null || better.compare(trial, best) > 0 ? trial : best;
            }
            if (best != null && best.fit == 1 && best.roles > 1 && best.layout.hasTime()) {
                break;
            }
        }
        if (problem != null && (best == null || !best.layout.hasTime())) {
            throw problem;
        }
        if (best == null && !head.last) {
            throw new Problem("there is no complete row in the first 2 MB. Look for missing line ends.");
        }
        return Optional.ofNullable(best).map(Trial::layout);
    }

    /** A delimiter that does not occur would find just what {@link Separator#NONE} does. */
    private static List<Separator> candidates(Block head) {
        var start = new String(head.bytes, 0, Math.min(head.length, SEARCHED_BYTES), ISO_8859_1);
        return CANDIDATES.stream()
                .filter(separator -> separator.aligned()
                        || separator.delimiter() == '\n'
                        || start.indexOf(separator.delimiter()) >= 0)
                .toList();
    }

    private Trial trial() {
        int named = headerNamingTime();
        int header = named >= 0 ? named : headerAboveValues();
        int first = header + 1;
        if (header >= 0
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
            headers.addAll(line.cells.subList(0, separator.aligned() ? line.width : line.cells.size()));
        }
        Line above = first == 0 ? new Line(List.of(), 0, false, 0, 0) : lines.get(first - 1);
        var layout = new Heading(
                separator,
                List.copyOf(headers),
                above.end,
                above.number,
                Math.max(0, header),
                header >= 0,
                named >= 0,
                typed);
        int time = timeColumn(headers);
        double fit = data.stream()
                .mapToDouble(line -> fit(line, headers, time))
                .average()
                .orElse(1);
        return new Trial(layout, fit, roles(headers));
    }

    /** Of the rows above the data that name a time, returns the one that names most roles, or -1. */
    private int headerNamingTime() {
        int best = -1;
        for (int i = 0; i < lines.size(); i++) {
            Line line = lines.get(i);
            if (best >= 0
                    && isValue(line.cell(timeColumn(lines.get(best).cells)))
                    && line.width <= lines.get(best).cells.size() + 1) {
                break;
            }
            // A row of data may hold the word "hours" too.
            boolean wordy = line.values() == 0 || (i == 0 && 2 * line.values() < line.width) || roles(line.cells) > 1;
            if (wordy
                    && timeColumn(line.cells) >= 0
                    && (best < 0 || roles(line.cells) >= roles(lines.get(best).cells))) {
                best = i;
            }
        }
        // What lies above a header is skipped, so it must not be data. One title may well start with a date.
        List<Line> valued = lines.subList(0, Math.max(0, best)).stream()
                .filter(line -> isValue(line.cell(0)) && line.width > 1)
                .toList();
        return valued.size() > 1 || valued.stream().anyMatch(line -> line.values() == line.width) ? -1 : best;
    }

    /** Returns the row above the first with a value in it, or -1 if the data start at once. */
    private int headerAboveValues() {
        int first = Iterables.indexOf(
                lines, line -> line.values() > 0 || (line.width == 1 && Labels.isMissing(line.cell(0))));
        return first < 0 ? 0 : first - 1;
    }

    /** R writes no header above its row names. A decimal comma also adds a cell, so a comma needs more evidence. */
    private boolean hasRowNames(Line header, List<Line> data) {
        int columns = separator.aligned() ? header.width : header.cells.size();
        return !typed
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
        if (separator.aligned() && line.width == 1 && headers.size() > 1) {
            return 0;
        }
        boolean inColumns = separator.aligned() ? line.width == headers.size() : line.width <= headers.size();
        boolean underHeaders = IntStream.range(1, Math.min(line.width, headers.size()))
                .noneMatch(column ->
                        headers.get(column).isEmpty() && !line.cell(column).isEmpty());
        boolean timed = time < 0 ? line.values() > 0 : isValue(line.cell(time)) || Labels.isMissing(line.cell(time));
        return (inColumns ? 0.5 : 0) + (timed ? 0.375 : 0) + (underHeaders ? 0.125 : 0);
    }

    private int timeColumn(List<String> cells) {
        Role role = settings.columns.containsKey(Role.START) ? Role.START : Role.TIME;
        int[] ranks = cells.stream().mapToInt(cell -> rank(cell, role)).toArray();
        int best = Arrays.stream(ranks).min().orElse(Headers.NO_MATCH);
        return best == Headers.NO_MATCH ? -1 : Ints.indexOf(ranks, best);
    }

    private long roles(List<String> cells) {
        return Stream.of(Role.values())
                .filter(role -> cells.stream().anyMatch(cell -> rank(cell, role) != Headers.NO_MATCH))
                .count();
    }

    private int rank(String cell, Role role) {
        String wanted = settings.columns.get(role);
        if (isValue(cell)) {
            return Headers.NO_MATCH;
        }
        if (wanted != null) {
            return Headers.resembles(cell, wanted) ? 0 : Headers.NO_MATCH;
        }
        return Headers.rank(cell, role);
    }

    private static boolean isValue(String cell) {
        return cell.length() < 100 && VALUE.matcher(cell).matches();
    }
}
