package dev.npi.systems.internal;

import static dev.npi.core.spi.Column.count;
import static dev.npi.core.spi.Column.number;
import static dev.npi.core.spi.Column.probability;
import static dev.npi.core.spi.Column.text;
import static dev.npi.core.spi.Column.time;
import static java.util.stream.Collectors.joining;

import dev.npi.core.spi.Column;
import dev.npi.core.spi.NameKind;
import dev.npi.core.spi.Report;
import dev.npi.core.spi.Row;
import dev.npi.core.spi.Table;
import dev.npi.core.spi.Table.Prominence;
import dev.npi.systems.ComponentType;
import dev.npi.systems.CutSets;
import dev.npi.systems.Outlook;
import dev.npi.systems.Signature;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The tables that the {@code system} command has beside those of any survival curve. */
record Tables(Question question) {
    private static final int CUT_SETS = 100;
    private static final int SHORT_SIGNATURE = 10_000;
    private static final int SHORT_TABLE = 12;

    private static final Column TIME = time("time");
    private static final Column LOWER = probability("lower");
    private static final Column UPPER = probability("upper");

    void addTo(Report.Builder report) {
        int components = question.system.structure().components().size();
        boolean signature = question.effort.signature() && signatureIsShort(question.types);
        boolean remote = Findings.isRemote(question.chief());
        report.table(failure().withProminence(question.timesGiven && !remote ? Prominence.DETAIL : Prominence.SUMMARY))
                .table(types().withProminence(ofWhatIf(question.types.size(), remote)))
                .table(redundancy().withProminence(ofWhatIf(components, remote)))
                .table(structure(components).withProminence(Prominence.DETAIL))
                .table(cutSets().withProminence(Prominence.DETAIL))
                .table(signature().withProminence(signature ? Prominence.DETAIL : Prominence.ON_REQUEST))
                .headlineTable(remote ? "cut_sets" : question.effort.whatIfs() ? "redundancy" : "failure");
    }

    static boolean signatureIsShort(List<ComponentType> types) {
        return types.stream().mapToDouble(type -> type.components() + 1).reduce(1, (one, other) -> one * other)
                <= SHORT_SIGNATURE;
    }

    private Prominence ofWhatIf(int names, boolean remote) {
        if (!question.effort.whatIfs()) {
            return Prominence.ON_REQUEST;
        }
        return !remote && (long) names * question.times.length <= SHORT_TABLE ? Prominence.SUMMARY : Prominence.DETAIL;
    }

    private Table failure() {
        return Table.of(
                "failure",
                "Probability that the system has failed by each time",
                List.of(TIME, LOWER, UPPER),
                () -> question.outlooks().stream()
                        .map(at -> Row.of(
                                at.time(), at.failure().lower(), at.failure().upper())));
    }

    private Table types() {
        List<Column> columns = List.of(
                text("type"),
                count("components"),
                count("units"),
                count("failures"),
                TIME,
                LOWER,
                UPPER,
                probability("doubt"));
        return Table.of(
                        "types",
                        "Survival if each type never failed, and the uncertainty that more tests of it would remove",
                        columns,
                        () -> question.outlooks().stream().flatMap(this::typeRows))
                .withNames(question.kindOfTypes(), "type")
                .withHeading("units", "Units tested");
    }

    private Stream<Row> typeRows(Outlook at) {
        return at.ifPerfect().stream().map(perfect -> {
            ComponentType type = question.dataOf(perfect.name());
            return Row.of(
                    type.name(),
                    (long) type.components(),
                    type.units(),
                    type.failures(),
                    at.time(),
                    perfect.survival().lower(),
                    perfect.survival().upper(),
                    at.doubts().get(type.name()));
        });
    }

    private Table redundancy() {
        return Table.of(
                        "redundancy",
                        "Survival with a second one in parallel to each component, the best first",
                        List.of(text("component"), TIME, LOWER, UPPER),
                        () -> question.outlooks().stream()
                                .flatMap(at -> at.ifDoubled().stream()
                                        .map(doubled -> Row.of(
                                                doubled.name(),
                                                at.time(),
                                                doubled.survival().lower(),
                                                doubled.survival().upper()))))
                .withNames(question.kindOfTypes(), "component");
    }

    private Table structure(long components) {
        List<Column> columns = List.of(count("components"), count("types"), number("cut_sets"), count("smallest"));
        return Table.of("structure", "Size of the system, and its minimal cut sets", columns, () -> {
                    Optional<CutSets> sets = question.cutSets();
                    return Stream.of(Row.of(
                            components,
                            (long) question.types.size(),
                            sets.map(CutSets::count).orElse(null),
                            sets.map(all -> (long) all.leastSize()).orElse(null)));
                })
                .withHeading("smallest", "Fewest failures that stop it");
    }

    private Table cutSets() {
        return Table.of(
                        "cut_sets",
                        "The smallest sets of components whose failure stops the system",
                        List.of(count("size"), text("components")),
                        () -> question.cutSets()
                                .map(sets -> sets.smallest(CUT_SETS).stream()
                                        .map(set -> Row.of((long) set.size(), String.join(", ", set))))
                                .orElseGet(() -> Stream.of(Row.of(null, "Left out: past the work limit"))))
                .withNames(NameKind.WORDS, "components");
    }

    private Table signature() {
        return Table.of(
                        "signature",
                        "Probability that the system works, given how many components of each type do",
                        List.of(text("working"), probability("probability")),
                        () -> {
                            Signature signature = question.system.signature();
                            return signature
                                    .states()
                                    .map(state -> Row.of(described(signature, state), signature.at(state)));
                        })
                .withNames(NameKind.WORDS, "working");
    }

    private static String described(Signature signature, List<Integer> working) {
        return IntStream.range(0, working.size())
                .mapToObj(type -> signature.types().get(type) + " " + working.get(type))
                .collect(joining(", "));
    }
}
