package dev.npi.io.internal.table;

import dev.npi.io.internal.Message;
import dev.npi.io.internal.Option;
import dev.npi.io.internal.Problem;
import dev.npi.io.internal.Settings;
import dev.npi.io.internal.table.Workbook.Sheet;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A table on a sheet of a workbook. */
final class SheetTable implements Table {
    private final String name;
    private final SheetSurvey survey;
    private final Heading heading;

    private SheetTable(String name, SheetSurvey survey, Heading heading) {
        this.name = name;
        this.survey = survey;
        this.heading = heading;
    }

    /** Returns the table on the sheet that the settings name, or else on the only sheet that can be meant. */
    static SheetTable choose(Workbook workbook, Settings settings, HeaderSense sense) throws IOException {
        List<Sheet> sheets = workbook.sheets;
        String names = Message.quoteAll(sheets.stream().map(Sheet::name).toList());
        String wanted = settings.value(Option.SHEET).orElse(null);
        if (wanted != null) {
            Sheet named = Stream.concat(
                            sheets.stream().filter(sheet -> sheet.name().strip().equalsIgnoreCase(wanted.strip())),
                            sheets.stream()
                                    .filter(sheet -> String.valueOf(sheets.indexOf(sheet) + 1)
                                            .equals(wanted)))
                    .findFirst()
                    .orElseThrow(() -> new Problem(
                            "there is no sheet {}. Give {} one of {}.", Message.quote(wanted), Option.SHEET, names));
            return on(named, workbook, sense).orElseThrow(Table::empty);
        }
        List<SheetTable> filled = new ArrayList<>();
        for (Sheet sheet : sheets) {
            if (sheet.visible() || sheets.size() == 1) {
                on(sheet, workbook, sense).ifPresent(filled::add);
            }
        }
        List<SheetTable> withTimes =
                filled.stream().filter(table -> table.heading.hasTime()).toList();
        List<SheetTable> candidates = withTimes.isEmpty() ? filled : withTimes;
        if (candidates.size() != 1) {
            throw sheets.size() <= 1
                    ? Table.empty()
                    : new Problem("it is unclear which sheet holds the data. Give {} one of {}.", Option.SHEET, names);
        }
        return candidates.get(0);
    }

    private static Optional<SheetTable> on(Sheet sheet, Workbook workbook, HeaderSense sense) throws IOException {
        return on(sheet.name(), new SheetSurvey(workbook, sheet.part()), sense);
    }

    private static Optional<SheetTable> on(String name, SheetSurvey survey, HeaderSense sense) throws IOException {
        var finder = new HeadingFinder(sense, null);
        try (var rows = new SheetRows(survey, 0)) {
            long size = 0;
            while (size < BlockCutter.HEAD_BYTES && rows.nextRow() && finder.add(rows, (int) rows.position())) {
                size += sizeOf(rows);
            }
        }
        return finder.find().map(trial -> new SheetTable(name, survey, trial.heading()));
    }

    /** Returns about what a row would take as text. */
    private static int sizeOf(Row row) {
        return row.count() == 0 ? 1 : row.to(row.count() - 1) + row.count();
    }

    @Override
    public Heading heading() {
        return heading;
    }

    @Override
    public Optional<String> sheet() {
        return Optional.of(name);
    }

    @Override
    public Optional<Separator> separator() {
        return Optional.empty();
    }

    @Override
    public boolean visitHead(Predicate<Row> visitor) {
        try (Cursor rows = cursor()) {
            for (long size = 0; rows.nextRow(); size += sizeOf(rows.row())) {
                if (size > BlockCutter.HEAD_BYTES || !visitor.test(rows.row())) {
                    return false;
                }
            }
            return true;
        } catch (Problem | IOException e) {
            // Reading the data meets the same problem, and can say in which row.
            return false;
        }
    }

    @Override
    public Table again(Settings settings, HeaderSense sense) throws IOException {
        return on(name, survey, sense).orElseThrow(Table::empty);
    }

    @Override
    public boolean isWorthThreads() {
        return false;
    }

    @Override
    public Cursor cursor() throws IOException {
        return new SheetRows(survey, heading.rowsBefore());
    }

    @Override
    public void stop() {}

    @Override
    public long rowNumber(long position) {
        return position;
    }
}
