package dev.npi.io;

import static dev.npi.io.Role.CENSORED_TIME;
import static dev.npi.io.Role.LOWER;
import static dev.npi.io.Role.STATUS;

import dev.npi.core.spi.Words;
import dev.npi.io.internal.Cure;
import dev.npi.io.internal.Message;
import dev.npi.io.internal.Option;
import dev.npi.io.internal.Settings;
import dev.npi.io.internal.meaning.Coding;
import dev.npi.io.internal.meaning.Columns;
import dev.npi.io.internal.meaning.Evidence;
import dev.npi.io.internal.meaning.Header;
import dev.npi.io.internal.meaning.Outcome;
import dev.npi.io.internal.meaning.Outcome.Ending;
import dev.npi.io.internal.meaning.Ranking;
import dev.npi.io.internal.meaning.UnitIds;
import dev.npi.io.internal.table.Separator;
import dev.npi.io.internal.value.Labels;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Says what a reading made of each column, and which settings would make the same of them. */
final class ReadingAccount {
    private static final int SHOWN_VALUES = 5;
    private static final int SHOWN_ROWS = 10;
    /** The settings that the reader never works out. */
    private static final Set<Enum<?>> AS_GIVEN = Set.of(
            Option.ENDPOINT,
            Option.NEVADA,
            Option.WHERE,
            Option.IGNORE,
            Option.AS_OF,
            Option.AFTER_FAILURE,
            Option.SKIP_INCOMPLETE,
            Option.HIDDEN_ROWS,
            Option.ENCODING,
            Option.HEADER_ROW);

    private final Attempt attempt;
    private final Evidence evidence;
    private final Settings given;
    private final Columns columns;
    private final List<Coding> codings;
    private final int id;

    ReadingAccount(Attempt attempt) {
        this.attempt = attempt;
        evidence = attempt.evidence;
        given = evidence.settings();
        columns = evidence.columns();
        codings = attempt.findings == null ? List.of() : attempt.findings.codings();
        id = UnitIds.column(evidence);
    }

    List<Inspection.Column> columns() {
        return IntStream.range(0, columns.size())
                .mapToObj(column -> new Inspection.Column(
                        evidence.name(column),
                        columns.isUsed(column),
                        columns.use(column).map(use -> use + coding(column)).orElseGet(() -> whyUnused(column)),
                        evidence.values(column)
                                .texts()
                                .distinct()
                                .limit(SHOWN_VALUES)
                                .toList()))
                .toList();
    }

    List<List<String>> firstRows() {
        return IntStream.range(0, Math.min(SHOWN_ROWS, evidence.sample().size()))
                .mapToObj(evidence.sample()::row)
                .map(row ->
                        IntStream.range(0, columns.size()).mapToObj(row::text).toList())
                .toList();
    }

    List<Inspection.Use> uses() {
        return IntStream.range(0, columns.size())
                .mapToObj(column -> {
                    List<Setting> settings = Setting.of(columns.settingsOf(column));
                    String role = settings.isEmpty()
                            ? columns.use(column).orElse("")
                            : settings.get(0).name();
                    return new Inspection.Use(columns.name(column), role, settings);
                })
                .toList();
    }

    List<Inspection.Status> statuses() {
        int deciding = columns.deciding();
        Stream<Outcome> outcomes = attempt.harvest != null
                ? attempt.harvest.outcomes().stream()
                : deciding < 0
                        ? Stream.empty()
                        : evidence.values(deciding).texts().map(label -> Outcome.ofOneRow(deciding, label));
        Map<List<Object>, Inspection.Status> byCode = new LinkedHashMap<>();
        outcomes.filter(outcome -> outcome.column >= 0)
                .forEach(outcome -> byCode.merge(
                        List.of(outcome.column, Labels.code(outcome.label)),
                        new Inspection.Status(
                                columns.name(outcome.column),
                                Labels.listed(outcome.label),
                                isCensored(outcome),
                                outcome.rows),
                        (first, more) -> new Inspection.Status(
                                first.column(), first.value(), first.censored(), first.rows() + more.rows())));
        return List.copyOf(byCode.values());
    }

    Cure settings() {
        List<Cure> settings = new ArrayList<>();
        evidence.table().sheet().ifPresent(sheet -> settings.add(Option.SHEET.of(sheet)));
        evidence.table()
                .separator()
                .filter(Separator::canBeGiven)
                .ifPresent(separator -> settings.add(Option.DELIMITER.of(String.valueOf(separator.delimiter()))));
        if (attempt.plan != null) {
            attempt.plan.numbers().mark().ifPresent(mark -> settings.add(Option.DECIMAL.of(mark.toString())));
            attempt.plan.dates().order().ifPresent(order -> settings.add(Option.DATE_FORMAT.of(Words.constant(order))));
        }
        settings.add(columns.settings());
        settings.add(given.given()
                .only(choice -> AS_GIVEN.contains(choice.setting())
                        && !(choice.setting() == Option.IGNORE
                                && choice.values().isEmpty())));
        settings.add(ofCoding());
        return settings.stream().reduce(Cure.NONE, Cure::and);
    }

    private Cure ofCoding() {
        if (given.codingIsGiven() || attempt.refusal != null || columns.areTallies() || given.has(Option.ENDPOINT)) {
            return given.given()
                    .only(choice -> choice.setting() == Option.UNCENSORED
                            || ((choice.setting() == Option.CENSORED || choice.setting() == Option.FAILED)
                                    && !choice.values().isEmpty()));
        }
        List<String> censored = censoredLabels(codings.get(0));
        if (!censored.isEmpty()) {
            return Option.CENSORED.of(censored);
        }
        return codings.get(0).hasOpenEnds()
                        || columns.of(STATUS, CENSORED_TIME, LOWER).findAny().isPresent()
                ? Cure.NONE
                : Option.UNCENSORED.of();
    }

    /** A value that stands only beside an open end or a late one means what it would elsewhere. */
    private Optional<Boolean> isCensored(Outcome outcome) {
        return codings.stream()
                .filter(coding -> coding.column() == outcome.column)
                .findFirst()
                .map(coding -> outcome.ending == Ending.OPEN || coding.isCensored(outcome.label));
    }

    private String coding(int column) {
        return codings.stream()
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
        for (Role role : Role.values()) {
            if (columns.rivals().getOrDefault(role, List.of()).contains(column)) {
                return "could be the " + Words.constant(role) + ", and so could another";
            }
            if (header.names(role) && columns.has(role)) {
                return "could be the " + Words.constant(role) + ", but that is " + evidence.quoted(columns.of(role));
            }
        }
        if (header.isIdentifier() || column == id) {
            return "an id";
        }
        boolean time = evidence.candidates().weightAsTime(column) >= Ranking.TELLING;
        if (time || evidence.candidates().weightAsStatus(column) >= Ranking.TELLING) {
            return "looks like a " + (time ? "time" : "status") + ", but is not named as the one";
        }
        return header.text().isEmpty() ? "no header" : "the header names no role";
    }
}
