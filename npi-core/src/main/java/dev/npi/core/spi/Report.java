package dev.npi.core.spi;

import static com.google.common.base.Preconditions.checkState;
import static java.util.stream.Collectors.joining;

import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableMap;
import dev.npi.core.Histories;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The answer of an {@link Analysis}: findings in plain words, warnings, tables, charts and notes. It is immutable. */
public final class Report {
    private static final String ALIKE = "The next unit is like those observed (exchangeable), ";

    private final List<Supplier<List<String>>> warnings;
    private final List<String> notes;
    private final List<String> assumptions;
    private final Table mainTable;
    private final Supplier<Body> body;

    private record Body(
            List<Supplier<List<String>>> findings,
            List<Table> tables,
            ImmutableMap<String, Supplier<? extends Chart>> charts) {}

    private Report(Builder builder, Table mainTable, Supplier<Body> body) {
        warnings = List.copyOf(builder.warnings);
        notes = List.copyOf(builder.notes);
        assumptions = List.copyOf(builder.assumptions);
        this.mainTable = mainTable;
        this.body = body;
    }

    /** Returns a builder that holds only the assumptions that all of NPI makes. */
    public static Builder builder() {
        return new Builder(ALIKE + "which were watched from age 0.");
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
        private @Nullable String mainTable;

        private Builder() {}

        private Builder(String alike) {
            assumptions.add(alike);
            assumptions.add("Censored units were as likely to fail as those that stayed under observation.");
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
            assumptions.add(sentence);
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
         *     no warning, note or assumption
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
                    body.warnings.isEmpty() && body.notes.isEmpty() && body.assumptions.isEmpty(),
                    "Warnings, notes and assumptions must be added before the report is built.");
            return body.body();
        }

        private Body body() {
            return new Body(List.copyOf(findings), List.copyOf(tables.values()), ImmutableMap.copyOf(charts));
        }
    }
}
