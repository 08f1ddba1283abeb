package dev.npi.io;

import dev.npi.core.spi.Words;
import dev.npi.io.internal.ColumnRole;
import dev.npi.io.internal.Cure;
import dev.npi.io.internal.Message;
import dev.npi.io.internal.Option;
import dev.npi.io.internal.Settings;
import dev.npi.io.internal.meaning.Candidates;
import dev.npi.io.internal.meaning.Coding;
import dev.npi.io.internal.meaning.Columns;
import dev.npi.io.internal.meaning.Evidence;
import dev.npi.io.internal.meaning.Header;
import dev.npi.io.internal.meaning.Ranking;
import dev.npi.io.internal.meaning.Sample;
import dev.npi.io.internal.meaning.UnitIds;
import dev.npi.io.internal.table.Separator;
import dev.npi.io.internal.value.Labels;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Says what a reading made of each column, and which settings would make the same of them. */
final class ReadingAccount {
    private static final int SHOWN_VALUES = 5;

    private final SourceReading reading;
    private final Evidence evidence;
    private final Settings given;
    private final Columns columns;

    ReadingAccount(SourceReading reading) {
        this.reading = reading;
        evidence = reading.evidence();
        given = evidence.settings();
        columns = evidence.columns();
    }

    List<Inspection.Column> columns() {
        return IntStream.range(0, columns.size())
                .mapToObj(column -> new Inspection.Column(
                        evidence.name(column), columns.isUsed(column),
                        columns.use(column).map(use -> use + coding(column)).orElseGet(() -> whyUnused(column)),
                                values(column)))
                .toList();
    }

    Cure settings() {
        List<Cure> settings = new ArrayList<>(ofFile());
        columns.roles().forEach((role, header) -> settings.add(role.to(header)));
        columns.pooled().stream().limit(1).forEach(column -> settings.add(evidence.use(ColumnRole.GROUP, column)));
        given.endpoints.forEach(
                endpoint -> settings.add(Option.ENDPOINT.of(endpoint.mode(), endpoint.time(), endpoint.status())));
        addIf(settings, given.nevada, Option.NEVADA.of());
        for (Settings.Condition condition : given.conditions) {
            settings.add(Option.WHERE.of(Stream.concat(Stream.of(condition.header()), condition.values().stream())
                    .toList()));
        }
        addIf(settings, !given.ignoredColumns.isEmpty(), Option.IGNORE.of(given.ignoredColumns));
        settings.add(ofCoding());
        addIf(settings, given.asOf != null, Option.AS_OF.of(String.valueOf(given.asOf)));
        addIf(settings, given.skipIncomplete, Option.SKIP_INCOMPLETE.of());
        addIf(settings, given.keepHiddenRows != null, Option.HIDDEN_ROWS.of(given.skipsHiddenRows() ? "skip" : "keep"));
        return settings.stream().reduce(Cure.NONE, Cure::and);
    }

    private List<Cure> ofFile() {
        List<Cure> settings = new ArrayList<>();
        evidence.table().sheet().ifPresent(sheet -> settings.add(Option.SHEET.of(sheet)));
        addIf(settings, given.encoding != null, Option.ENCODING.of(String.valueOf(given.encoding)));
        evidence.table()
                .separator()
                .filter(Separator::canBeGiven)
                .ifPresent(separator -> settings.add(Option.DELIMITER.of(String.valueOf(separator.delimiter()))));
        reading.plan()
                .flatMap(plan -> plan.numbers().mark())
                .ifPresent(mark -> settings.add(Option.DECIMAL.of(mark.toString())));
        reading.plan()
                .flatMap(plan -> plan.dates().order())
                .ifPresent(order -> settings.add(Option.DATE_FORMAT.of(Words.constant(order))));
        return settings;
    }

    private Cure ofCoding() {
        Optional<Coding> coding =
                reading.harvest().map(harvest -> harvest.findings().coding());
        if (given.codingIsGiven()
                || coding.isEmpty()
                || reading.refusal().isPresent()
                || columns.areTallies()
                || !given.endpoints.isEmpty()) {
            return (given.uncensored ? Option.UNCENSORED.of() : Cure.NONE)
                    .and(given.censored.isEmpty() ? Cure.NONE : Option.CENSORED.of(given.censored))
                    .and(given.failed.isEmpty() ? Cure.NONE : Option.FAILED.of(given.failed));
        }
        List<String> censored = censoredLabels(coding.get());
        if (!censored.isEmpty()) {
            return Option.CENSORED.of(censored);
        }
        return coding.get().hasOpenEnds()
                        || columns.has(ColumnRole.STATUS)
                        || columns.has(ColumnRole.CENSORED_TIME)
                        || columns.has(ColumnRole.LOWER)
                ? Cure.NONE
                : Option.UNCENSORED.of();
    }

    private String coding(int column) {
        return reading.harvest().stream()
                .flatMap(harvest -> harvest.findings().codings().stream())
                .filter(coding ->
                        coding.column() == column && !censoredLabels(coding).isEmpty())
                .map(coding -> "; censored is " + Message.quoteAll(censoredLabels(coding)))
                .findFirst()
                .orElse("");
    }

    private static List<String> censoredLabels(Coding coding) {
        return coding.values().stream()
                .filter(coding::isCensored)
                .map(Labels::listed)
                .toList();
    }

    private String whyUnused(int column) {
        Header header = evidence.header(column);
        if (columns.isIgnored(column)) {
            return "ignored, as asked";
        }
        if (columns.pooled().contains(column)) {
            return "groups, which are pooled";
        }
        for (ColumnRole role : ColumnRole.values()) {
            if (columns.rivals().getOrDefault(role, List.of()).contains(column)) {
                return "could be the " + Words.constant(role) + ", and so could another";
            }
            if (header.names(role) && columns.has(role)) {
                return "could be the " + Words.constant(role) + ", but that is " + evidence.quoted(columns.of(role));
            }
        }
        if (header.isIdentifier() || column == UnitIds.column(evidence)) {
            return "an id";
        }
        var candidates = new Candidates(evidence);
        if (candidates.weightAsTime(column) >= Ranking.TELLING
                || candidates.weightAsStatus(column) >= Ranking.TELLING) {
            return "looks like a " + (candidates.weightAsTime(column) >= Ranking.TELLING ? "time" : "status")
                    + ", but is not named as the one";
        }
        return header.text().isEmpty() ? "no header" : "the header names no role";
    }

    private List<String> values(int column) {
        Sample sample = evidence.sample();
        return IntStream.range(0, sample.size())
                .mapToObj(row -> sample.row(row).text(column))
                .distinct()
                .limit(SHOWN_VALUES)
                .toList();
    }

    private static void addIf(List<Cure> settings, boolean condition, Cure setting) {
        if (condition) {
            settings.add(setting);
        }
    }
}
