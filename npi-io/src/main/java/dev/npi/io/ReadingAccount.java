package dev.npi.io;

import dev.npi.core.spi.Words;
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
import java.util.Set;
import java.util.stream.IntStream;

/** Says what a reading made of each column, and which settings would make the same of them. */
final class ReadingAccount {
    private static final int SHOWN_VALUES = 5;
    /** The settings that the reader never works out. */
    private static final Set<Enum<?>> AS_GIVEN = Set.of(
            Option.ENDPOINT,
            Option.NEVADA,
            Option.WHERE,
            Option.IGNORE,
            Option.AS_OF,
            Option.SKIP_INCOMPLETE,
            Option.HIDDEN_ROWS,
            Option.ENCODING);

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
        columns.roles().forEach((role, header) -> settings.add(Cure.of(role, header)));
        columns.pooled().stream().limit(1).forEach(column -> settings.add(evidence.use(Role.GROUP, column)));
        settings.add(given.given()
                .only(choice -> AS_GIVEN.contains(choice.setting())
                        && !(choice.setting() == Option.IGNORE
                                && choice.values().isEmpty())));
        settings.add(ofCoding());
        return settings.stream().reduce(Cure.NONE, Cure::and);
    }

    private List<Cure> ofFile() {
        List<Cure> settings = new ArrayList<>();
        evidence.table().sheet().ifPresent(sheet -> settings.add(Option.SHEET.of(sheet)));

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
                || given.has(Option.ENDPOINT)) {
            return (given.has(Option.UNCENSORED) ? Option.UNCENSORED.of() : Cure.NONE)
                    .and(given.censored().isEmpty() ? Cure.NONE : Option.CENSORED.of(given.censored()))
                    .and(given.failed().isEmpty() ? Cure.NONE : Option.FAILED.of(given.failed()));
        }
        List<String> censored = censoredLabels(coding.get());
        if (!censored.isEmpty()) {
            return Option.CENSORED.of(censored);
        }
        return coding.get().hasOpenEnds()
                        || columns.has(Role.STATUS)
                        || columns.has(Role.CENSORED_TIME)
                        || columns.has(Role.LOWER)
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
        for (Role role : Role.values()) {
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
}
