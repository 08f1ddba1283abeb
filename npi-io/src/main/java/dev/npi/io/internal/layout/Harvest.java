package dev.npi.io.internal.layout;

import static java.util.Objects.requireNonNull;

import dev.npi.core.spi.Words;
import dev.npi.io.Role;
import dev.npi.io.internal.Message;
import dev.npi.io.internal.Option;
import dev.npi.io.internal.Problem;
import dev.npi.io.internal.meaning.Coding;
import dev.npi.io.internal.meaning.Columns;
import dev.npi.io.internal.meaning.Findings;
import dev.npi.io.internal.meaning.Outcome;
import dev.npi.io.internal.meaning.Profile;
import dev.npi.io.internal.value.Labels;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What all threads read from one table, put together in an order that does not depend on their number. */
public final class Harvest {
    private final Plan plan;
    private final Columns columns;
    private final List<RowCollector> collectors;
    private final List<Bucket> buckets = new ArrayList<>();
    private final RowTotals rows = new RowTotals();
    private final Selection selection;
    private final boolean whole;
    private @Nullable Findings findings;

    Harvest(Plan plan, List<RowCollector> collectors, boolean whole) {
        this.plan = plan;
        this.whole = whole;
        this.collectors = collectors;
        columns = plan.columns();
        for (RowCollector collector : collectors) {
            collector.buckets().forEach(rows::add);
            buckets.addAll(collector.buckets());
        }
        buckets.sort(Comparator.comparingLong(bucket -> bucket.firstSeen));
        selection = new Selection(plan.evidence(), collectors);
    }

    /** Settles the coding, and refuses a table with no units or with a row of totals. */
    public Findings settle() {
        collectors.forEach(collector -> collector.layout.finish());
        // A row of totals reads like any other. Where many rows start so, it is the name of a group or a mode.
        if (total(collector -> collector.totalRows) == 1) {
            throw new Problem("this looks like a row of totals, not a unit. Delete it, or change its first cell.")
                    .at(total(collector -> collector.totalPosition));
        }
        if (whole) {
            selection.check();
            checkUnits();
        }
        checkOneKind();
        Map<Findings.Gap, Long> skipped = new HashMap<>();
        collectors.forEach(collector -> collector.skipped.forEach((gap, rows) -> skipped.merge(gap, rows, Long::sum)));

        RowCollector first = collectors.get(0);
        List<Coding> codings = codings();
        findings = new Findings(
                codings,
                rows.read,
                skipped,
                skipped.isEmpty() ? Map.of() : groups(),
                fewValues(),
                columns.has(Role.ENTRY) ? breaksChains(codings.get(0)) : repeatsIds(),
                Stream.of(
                                selection.warnings(),
                                first.layout.warnings(),
                                first.sheet == null ? List.<Problem>of() : first.sheet.warnings())
                        .flatMap(List::stream)
                        .toList());
        return findings;
    }

    /** Returns what {@link #settle} did. */
    public Findings findings() {
        return requireNonNull(findings);
    }

    /** Says whether all rows were read, and not only the first. */
    public boolean isWhole() {
        return whole;
    }

    /** Returns the outcomes of all threads, in order of first sight. */
    public List<Outcome> outcomes() {
        return collectors.stream()
                .flatMap(collector -> collector.layout.outcomes())
                .sorted(Comparator.comparingLong(outcome -> outcome.firstSeen))
                .toList();
    }

    public long failures() {
        Coding coding = findings().coding();
        return coding.outcomes().stream()
                .filter(outcome -> !coding.isCensored(outcome))
                .mapToLong(outcome -> outcome.units)
                .sum();
    }

    /** Returns the buckets in order of first sight. Several may have the same names. */
    public List<Bucket> buckets() {
        return buckets;
    }

    public long units() {
        return total(collector -> collector.layout.units());
    }

    public String timeLabel() {
        return collectors.get(0).layout.timeLabel();
    }

    /** Returns what the table shows of censored units that no longer run. */
    public Departures departures() {
        return new Departures(
                plan,
                findings().coding(),
                collectors.stream()
                        .map(collector -> collector.layout.running)
                        .filter(Objects::nonNull)
                        .toList());
    }

    /** Says whether any time had enough digits to differ from another by mere rounding. */
    public boolean sawLongTime() {
        return collectors.stream().anyMatch(collector -> collector.layout.values.sawLongTime);
    }

    /** Returns what a user should be told about the rows. */
    public List<Message> notes() {
        List<Message> notes = new ArrayList<>();
        Layout layout = collectors.get(0).layout;
        layout.note().ifPresent(notes::add);
        if (layout.values.areDurations()) {
            notes.add(Message.of("The times are durations, and are read in hours."));
        }
        findings().coding().note().ifPresent(notes::add);
        plan.numbers().note().ifPresent(notes::add);
        notes.addAll(selection.notes());
        count(
                notes,
                total(collector -> collector.sheet == null ? 0 : collector.sheet.hiddenRowsLeftOut()),
                "Left out {}.",
                "hidden row");
        count(notes, rows.skipped, "Skipped {}.", "incomplete row");
        count(notes, rows.withNoGroup, "The group \"(blank)\" holds the {} with no group.", "row");
        count(notes, rows.withNoSubset, "The subset \"(blank)\" holds the {} with no subset.", "row");
        long cutOff = findings().coding().outcomes().stream()
                .filter(outcome -> outcome.ending == Outcome.Ending.CUT_OFF)
                .mapToLong(outcome -> outcome.units)
                .sum();
        count(notes, cutOff, "Censored at " + plan.settings().asOf() + " the {} whose end is later.", "unit");
        collectors.stream()
                .map(collector -> collector.layout.values.inCodePage)
                .filter(Objects::nonNull)
                .min(Comparator.comparingLong(Map.Entry::getKey))
                .ifPresent(name -> notes.add(Message.of(
                        "The text is not UTF-8, and is read as Windows-1252. If {} looks wrong, name the encoding with {}.",
                        Message.quote(name.getValue()),
                        Option.ENCODING)));
        return notes;
    }

    private static void count(List<Message> notes, long count, String template, String noun) {
        if (count > 0) {
            notes.add(Message.of(template, Words.count(count, noun)));
        }
    }

    private void checkUnits() {
        if (units() > 0) {
            return;
        }
        if (rows.skipped > 0) {
            throw new Problem("no units are left after skipping the incomplete rows. Check the columns.");
        }
        throw selection.rowsLeftOut() > 0
                ? new Problem("no unit meets every {}. To take any of several values, list them in one.", Option.WHERE)
                : new Problem("the table is empty: there are no units below the header. Add a row for each.");
    }

    private void checkOneKind() {
        long both = Math.max(first(Layout::firstLate), first(Layout::firstInspected));
        if (both != Layout.NEVER) {
            throw new Problem(
                            columns.of(Role.ENTRY),
                            "with this row the data have both delayed entry and inspection intervals, which cannot be analysed together. Read the units of one kind, with {}.",
                            Option.WHERE)
                    .at(both);
        }
    }

    private long first(ToLongFunction<Layout> position) {
        return collectors.stream()
                .map(collector -> collector.layout)
                .mapToLong(position)
                .min()
                .orElseThrow();
    }

    private List<Coding> codings() {
        List<Outcome> outcomes = outcomes();
        return IntStream.concat(
                        IntStream.of(columns.deciding()),
                        columns.endpoints().stream().mapToInt(Columns.Endpoint::status))
                .mapToObj(column -> new Coding(
                        plan.evidence(),
                        column,
                        outcomes.stream()
                                .filter(outcome -> outcome.column == column)
                                .toList()))
                .toList();
    }

    private Map<String, Findings.Share> groups() {
        Map<String, String> spellings = new HashMap<>();
        Map<String, Findings.Share> groups = new TreeMap<>();
        for (Bucket bucket : buckets) {
            if (bucket.gapColumn < 0) {
                String name = spellings.computeIfAbsent(Labels.fold(bucket.group), folded -> bucket.group);
                groups.merge(name, new Findings.Share(bucket.rowsRead, bucket.rowsSkipped), Findings.Share::plus);
            }
        }
        return groups;
    }

    private Map<Integer, Set<String>> fewValues() {
        Map<Integer, Set<String>> values = new HashMap<>();
        for (RowCollector collector : collectors) {
            collector.watched.forEach((column, seen) -> seen.values().stream()
                    .map(Labels::fold)
                    .filter(value -> !value.isEmpty())
                    .forEach(value -> values.computeIfAbsent(column, first -> new TreeSet<>())
                            .add(value)));
        }
        values.values().removeIf(seen -> seen.size() > Profile.FEW_VALUES);
        return values;
    }

    private boolean repeatsIds() {
        return collectors.stream()
                .map(collector -> collector.ids)
                .filter(Objects::nonNull)
                .reduce(IdSketch::addAll)
                .filter(IdSketch::hasRepeat)
                .isPresent();
    }

    private boolean breaksChains(Coding coding) {
        return collectors.stream()
                .map(collector -> collector.chains)
                .filter(Objects::nonNull)
                .reduce(Chains::addAll)
                .filter(chains -> chains.areBroken(coding))
                .isPresent();
    }

    private long total(ToLongFunction<RowCollector> count) {
        return collectors.stream().mapToLong(count).sum();
    }

    private static final class RowTotals {
        long read;
        long skipped;
        long withNoGroup;
        long withNoSubset;

        void add(Bucket bucket) {
            read += bucket.rowsRead;
            skipped += bucket.rowsSkipped;
            withNoGroup += bucket.group.equals(Labels.BLANK) ? bucket.rowsRead : 0;
            withNoSubset += bucket.subset.equals(Labels.BLANK) ? bucket.rowsRead : 0;
        }
    }
}
