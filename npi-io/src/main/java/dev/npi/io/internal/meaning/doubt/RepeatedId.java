package dev.npi.io.internal.meaning.doubt;

import static dev.npi.io.Role.BY;
import static dev.npi.io.Role.ENTRY;

import dev.npi.io.internal.Lexicon;
import dev.npi.io.internal.Message;
import dev.npi.io.internal.Option;
import dev.npi.io.internal.Problem;
import dev.npi.io.internal.meaning.Evidence;
import dev.npi.io.internal.meaning.Findings;
import dev.npi.io.internal.meaning.Header;
import dev.npi.io.internal.meaning.Profile;
import dev.npi.io.internal.meaning.Ranking;
import dev.npi.io.internal.meaning.UnitIds;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** An id stands in several rows, as with a row for each visit, endpoint or repair. Each would be read as a unit. */
final class RepeatedId extends Doubt {
    private static final Set<String> ENDPOINTS = Lexicon.HEADERS.words("endpoint-columns");
    private static final Set<String> REPEATS = Lexicon.HEADERS.words("repeat-columns");
    private static final Set<String> VISITS = Lexicon.HEADERS.words("visit-columns");
    private static final int MOST_ENDPOINTS = 30;

    private final Findings findings;

    RepeatedId(Evidence evidence, Findings findings) {
        super(evidence);
        this.findings = findings;
    }

    @Override
    public Optional<Problem> weigh() {
        if (!findings.repeatsIds()) {
            return Optional.empty();
        }
        int id = UnitIds.column(evidence);
        if (columns.has(ENTRY)) {
            return warning(
                    id,
                    "the rows of some id overlap in age, or go on after a failure, so they are not one life that was cut into records. Keep each unit's rows up to its first failure, each starting where the last ended or later. If they are different units, use {}.",
                    evidence.ignore(id));
        }
        Profile ids = evidence.values(id);
        Set<List<Object>> seen = new HashSet<>();
        int[] scope = UnitIds.scope(evidence, id);
        String example = ids.rows()
                .filter(row -> !ids.isMissing(row)
                        && !seen.add(List.of(
                                ids.code(row),
                                Arrays.stream(scope)
                                        .mapToObj(column ->
                                                evidence.values(column).code(row))
                                        .toList())))
                .mapToObj(row ->
                        "the id " + Message.quote(evidence.sample().row(row).text(id)))
                .findFirst()
                .orElse("an id");
        return warning(
                id,
                "{} stands in several rows, and each row is counted as a unit. {} If they are different units, use {}.",
                example,
                advice(id),
                evidence.ignore(id));
    }

    private Message advice(int id) {
        boolean visits =
                columns.spare().anyMatch(column -> evidence.header(column).hasWord(VISITS));
        Ranking kinds = Ranking.of(columns.spare().filter(column -> column != id), column -> {
            Header header = evidence.header(column);
            int weight = header.hasWord(ENDPOINTS) || ENDPOINTS.contains(header.key())
                    ? 3
                    : header.hasWord(REPEATS) ? 2 : visits ? 0 : 1;
            return weight > 0
                            && (weight > 2 || tellsApart(column, id, weight == 1))
                            && evidence.values(column).distinct() <= MOST_ENDPOINTS
                    ? weight
                    : 0;
        });
        if (kinds.columns().isEmpty() || evidence.values(kinds.columns().get(0)).distinct() == 0) {
            return Message.of("Keep one row for each unit: that of its first failure, or else its last row.");
        }
        int kind = kinds.columns().get(0);
        Map<String, String> values = evidence.values(kind).values();
        String first = kinds.bestWeight() == 2
                ? new TreeMap<>(values).firstEntry().getValue()
                : values.values().iterator().next();
        return Message.of(
                "Column {} tells them apart, with {}. To read one kind of row, use {}, or use {} for each in turn.",
                evidence.quoted(kind),
                Message.quoteAll(values.values()),
                Option.WHERE.of(evidence.name(kind), values.getOrDefault("os", first)),
                evidence.use(BY, kind));
    }

    /** Says whether no id has one value of a column twice and, if asked, whether nearly every id has every value. */
    private boolean tellsApart(int column, int id, boolean balanced) {
        Profile ids = evidence.values(id);
        Profile values = evidence.values(column);
        if (values.distinct() < 2
                || values.distinct() > MOST_ENDPOINTS
                || (balanced
                        && (evidence.header(column).stem().saysTime()
                                || 0.9 * ids.distinct() * values.distinct() > ids.size()))) {
            return false;
        }
        return ids.rows()
                        .mapToObj(row -> List.of(ids.code(row), values.code(row), evidence.sampleOf(row)))
                        .distinct()
                        .count()
                == ids.size();
    }
}
