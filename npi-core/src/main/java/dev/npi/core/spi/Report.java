package dev.npi.core.spi;

import static com.google.common.base.Preconditions.checkState;
import static java.util.stream.Collectors.joining;

import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableMap;
import dev.npi.core.Histories;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The answer of an {@link Analysis}: findings in plain words, warnings, tables, charts and notes. It is immutable. */
public final class Report {
    private static final String ALIKE = "The next unit is like those observed (exchangeable), ";
    private static final String GUIDE =
            "Bounds are about the next unit, confidence limits about the population. No distribution is assumed.";

    private final List<Supplier<List<String>>> warnings;
    private final List<String> notes;
    private final List<String> assumptions;
    private final List<String> briefAssumptions;
    private final String guide;
    private final Table mainTable;
    private final Supplier<Body> body;

    private record Body(
            List<Supplier<List<String>>> findings,
            List<Table> tables,
            ImmutableMap<String, Supplier<? extends Chart>> charts,
            Map<String, Supplier<Optional<String>>> captions,
            Optional<Table> headline,
            Supplier<OptionalDouble> headlineTime) {}

    private Report(Builder builder, Table mainTable, Supplier<Body> body) {
        warnings = List.copyOf(builder.warnings);
        notes = List.copyOf(builder.notes);
        assumptions = List.copyOf(builder.assumptions);
        briefAssumptions = List.copyOf(builder.briefAssumptions);
        guide = builder.guide;
        this.mainTable = mainTable;
        this.body = body;
    }

    /** Returns a builder that holds only the assumptions that all of NPI makes. */
    public static Builder builder() {
        return new Builder(ALIKE + "which were followed from age 0.");
    }

    /** Returns a builder that holds only the assumptions that are made of data with delayed entry or inspections. */
    public static Builder builder(Histories data) {
        return new Builder(
                data.hasInspections()
                        ? ALIKE + "which were inspected at times that did not depend on their state."
                        : ALIKE + "and those that entered late were like the others of their age.");
    }

    /** Works out the answer in sentences, the most important first. */
    public List<String> findings() {
        return sentences(body.get().findings);
    }

    /** Works out the reasons to doubt the answer, which a host shows above it. */
    public List<String> warnings() {
        return sentences(warnings);
    }

    /** Returns what the reader should know about how these data were treated. */
    public List<String> notes() {
        return notes;
    }

    /** Returns what the answer takes for granted. */
    public List<String> assumptions() {
        return assumptions;
    }

    /** Returns the chief assumptions as short clauses, for the line that closes the answer. */
    public List<String> briefAssumptions() {
        return briefAssumptions;
    }

    /** Returns a short sentence on what kind of numbers the answer gives. */
    public String guide() {
        return guide;
    }

    /** Returns the one table that stands beside the answer on the first page, if there is one fit for that. */
    public Optional<Table> headlineTable() {
        return body.get()
                .headline
                .or(() -> tables().stream()
                        .filter(table -> table.prominence() == Table.Prominence.SUMMARY)
                        .findFirst());
    }

    /** Works out the time whose rows stand for the {@link #headlineTable} if it is too long, if there is such a time. */
    public OptionalDouble headlineTime() {
        return body.get().headlineTime.get();
    }

    /** Works out the few words that stand under the title of a chart, if it has any. */
    public Optional<String> caption(String chartId) {
        return body.get().captions.getOrDefault(chartId, Optional::empty).get();
    }

    /** Returns the tables, in the order in which to show them. */
    public List<Table> tables() {
        return body.get().tables;
    }

    /**
     * Returns a table by its id.
     *
     * @throws IllegalArgumentException listing the tables, if there is none such
     */
    public Table table(String id) {
        return find(tables(), id);
    }

    /** Returns the table for a format that holds only one. */
    public Table mainTable() {
        return mainTable;
    }

    /** Returns the ids of the {@link #charts}, without making any. */
    public List<String> chartIds() {
        return body.get().charts.keySet().asList();
    }

    /** Returns the charts, the most important first. */
    public List<Chart> charts() {
        return body.get().charts.values().stream().<Chart>map(Supplier::get).toList();
    }

    private static Table find(List<Table> tables, String id) {
        for (Table table : tables) {
            if (table.id().equals(id)) {
                return table;
            }
        }
        throw new IllegalArgumentException("There is no table \"" + id + "\". With these options the tables are "
                + tables.stream().map(Table::id).collect(joining(", ")) + ".");
    }

    private static List<String> sentences(List<Supplier<List<String>>> parts) {
        List<String> sentences = new ArrayList<>();
        parts.forEach(part -> sentences.addAll(part.get()));
        return List.copyOf(sentences);
    }

    /** Collects the parts of a report, each kind in the order in which to show it. */
    public static final class Builder {
        private final List<Supplier<List<String>>> findings = new ArrayList<>();
        private final List<Supplier<List<String>>> warnings = new ArrayList<>();
        private final List<String> notes = new ArrayList<>();
        private final List<String> assumptions = new ArrayList<>();
        private final Map<String, Table> tables = new LinkedHashMap<>();
        private final Map<String, Supplier<? extends Chart>> charts = new LinkedHashMap<>();
        private final Set<String> givingWay = new HashSet<>();
        private final List<String> briefAssumptions = new ArrayList<>();
        private final Map<String, Supplier<Optional<String>>> captions = new HashMap<>();
        private String guide = GUIDE;
        private @Nullable String mainTable;
        private @Nullable String headlineTable;
        private Supplier<OptionalDouble> headlineTime = OptionalDouble::empty;

        private Builder() {}

        private Builder(String alike) {
            assumption(alike, "similar units");
            assumption(
                    "Censored units were as likely to fail as those that stayed under observation.",
                    "censoring unrelated to failure");
        }

        /** Adds a sentence of the answer. */
        public Builder finding(String sentence) {
            List<String> one = List.of(sentence);
            return findings(() -> one);
        }

        /** Adds sentences of the answer that are worked out each time that they are asked for, and never otherwise. */
        public Builder findings(Supplier<List<String>> sentences) {
            findings.add(sentences);
            return this;
        }

        /** Adds reasons to doubt the answer, if there turn out to be any. They are worked out as findings are. */
        public Builder warnings(Supplier<List<String>> sentences) {
            warnings.add(sentences);
            return this;
        }

        /** Adds a remark on how these data were treated. */
        public Builder note(String sentence) {
            notes.add(sentence);
            return this;
        }

        /** Adds something that the method takes for granted. */
        public Builder assumption(String sentence) {
            return assumption(sentence, sentence);
        }

        /**
         * Adds something that the method takes for granted, and its short form.
         *
         * @param brief a few words to follow "Assumed:", such as "independent modes". If it is empty, only the full
         *     list of the page and of JSON has the assumption
         */
        public Builder assumption(String sentence, String brief) {
            assumptions.add(sentence);
            if (!brief.isEmpty()) {
                briefAssumptions.add(brief);
            }
            return this;
        }

        /** Says in a short sentence what kind of numbers the answer gives, if not bounds for the next unit. */
        public Builder guide(String sentence) {
            guide = sentence;
            return this;
        }

        /** Adds a table with an id of its own. */
        public Builder table(Table table) {
            if (givingWay.remove(table.id())) {
                tables.remove(table.id());
            }
            checkState(tables.putIfAbsent(table.id(), table) == null, "Two tables are named %s.", table.id());
            return this;
        }

        /** Adds a table that came after the first release, unless the analysis has or gets one of that id. */
        Builder tableGivingWay(Table table) {
            if (tables.putIfAbsent(table.id(), table) == null) {
                givingWay.add(table.id());
            }
            return this;
        }

        /** Names the table for a format that holds only one. Without this, it is the first. */
        public Builder mainTable(String id) {
            mainTable = id;
            return this;
        }

        /** Names the table that stands beside the answer on the first page. Without this, it is the first summary. */
        public Builder headlineTable(String id) {
            headlineTable = id;
            return this;
        }

        /** Names the time that the answer speaks of. Of a long headline table, the first page then has the rows with that {@code time}. */
        public Builder headlineTime(DoubleSupplier time) {
            headlineTime = () -> OptionalDouble.of(time.getAsDouble());
            return this;
        }

        /** Sets a few words to stand under the title of a chart, such as a test's p-value. They are worked out if drawn. */
        public Builder caption(String chartId, Supplier<Optional<String>> words) {
            captions.put(chartId, words);
            return this;
        }

        /** Changes a chart that has been added, as by a section, when it is made. */
        public <C extends Chart> Builder amendChart(String id, Class<C> type, UnaryOperator<C> change) {
            Supplier<? extends Chart> plain = charts.get(id);
            checkState(plain != null, "There is no chart %s to amend.", id);
            charts.put(id, Suppliers.memoize(() -> change.apply(type.cast(plain.get()))));
            return this;
        }

        /** Adds a chart with an id of its own. */
        public Builder chart(Chart chart) {
            return chart(chart.id(), () -> chart);
        }

        /** Adds a chart that is made only if charts are asked for. It must then have this id. */
        public Builder chart(String id, Supplier<? extends Chart> chart) {
            checkState(charts.putIfAbsent(id, Suppliers.memoize(chart::get)) == null, "Two charts are named %s.", id);
            return this;
        }

        /** Returns the report, which needs at least one table. */
        public Report build() {
            checkState(!tables.isEmpty(), "A report needs at least one table.");
            Body body = body();
            return new Report(this, mainTable == null ? body.tables.get(0) : find(body.tables, mainTable), () -> body);
        }

        /**
         * Returns a report whose findings, tables and charts are put together only when any is asked for. That spares
         * a host that wants just the main table of many subsets.
         *
         * @param rest adds any further findings, and all the tables and charts, with the main table in its place. It adds
         *     no warning, note, assumption or guide
         */
        public Report buildLazily(Table main, Consumer<Builder> rest) {
            checkState(
                    tables.isEmpty() && charts.isEmpty(), "The tables and charts of a lazy report come with the rest.");
            List<Supplier<List<String>>> first = List.copyOf(findings);
            return new Report(this, main, Suppliers.memoize(() -> bodyOf(first, main, rest)));
        }

        private static Body bodyOf(List<Supplier<List<String>>> first, Table main, Consumer<Builder> rest) {
            var body = new Builder();
            body.findings.addAll(first);
            rest.accept(body);
            checkState(body.tables.containsValue(main), "The main table %s is not among the tables.", main.id());
            checkState(
                    body.warnings.isEmpty()
                            && body.notes.isEmpty()
                            && body.assumptions.isEmpty()
                            && body.guide.equals(GUIDE),
                    "Warnings, notes and assumptions must be added before the report is built.");
            return body.body();
        }

        private Body body() {
            List<Table> all = List.copyOf(tables.values());
            return new Body(
                    List.copyOf(findings),
                    all,
                    ImmutableMap.copyOf(charts),
                    Map.copyOf(captions),
                    Optional.ofNullable(headlineTable).map(id -> find(all, id)),
                    headlineTime);
        }
    }
}
