package dev.npi.report;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkState;
import static com.google.common.collect.ImmutableSet.toImmutableSet;
import static java.util.Objects.requireNonNullElse;

import com.google.common.base.Strings;
import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterables;
import dev.npi.core.GroupedLifetimes;
import dev.npi.core.Histories;
import dev.npi.core.spi.NameKind;
import dev.npi.core.spi.Report;
import dev.npi.core.spi.Wording;
import dev.npi.report.internal.content.Contents;
import dev.npi.report.internal.content.Input;
import dev.npi.report.internal.content.Labels;
import dev.npi.report.internal.content.Names;
import dev.npi.report.internal.content.Remarks;
import dev.npi.report.internal.content.Safe;
import dev.npi.report.internal.content.Sections;
import dev.npi.report.internal.content.Subsets;
import dev.npi.report.internal.picture.Pictures;
import dev.npi.report.internal.picture.Settings;
import dev.npi.report.internal.writer.SubsetStack;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A report, or one for each subset of the data, with what a reader needs to know about where it came from.
 *
 * <pre>{@code
 * Document document = Document.builder("risks").report(data, report).timeLabel("Hours").build();
 * Format.HTML.write(document, Path.of("pumps.html"));
 * }</pre>
 *
 * <p>It is immutable.
 */
public final class Document {
    private static final int MANY_SUBSETS = 500;

    final Contents contents;
    /** If this is present, the contents have only a subset or two, which show what the tables are like. */
    final @Nullable SubsetStack stack;

    private final @Nullable Format onlyFormat;
    private final Supplier<Pictures> pictures;

    private Document(Builder builder, Input input, List<Sections.Section> reports, @Nullable SubsetStack stack) {
        checkState(!reports.isEmpty(), "A document needs a report.");
        onlyFormat = builder.format;
        this.stack = stack;
        Names names = builder.names(input);
        var sections = new Sections(names, reports);
        builder.tables.forEach(sections::table);
        List<String> charts = sections.chartIds();
        List<String> readingWarnings = Stream.concat(
                        builder.warnings.stream(), builder.labels.check(names, builder::subsetNames, sections).stream())
                .toList();
        Remarks notes = stack == null ? sections.remarks(Report::notes) : stack.notes();
        Supplier<Remarks> warnings = stack == null ? () -> sections.remarks(Report::warnings) : stack::warnings;
        contents = new Contents(
                builder.analysis,
                requireNonNullElse(Strings.emptyToNull(builder.plotter.settings.title), builder.title),
                builder.timeLabel,
                sections,
                names,
                input.counts(),
                input.describe(names.wording()),
                ImmutableMap.copyOf(builder.provenance),
                Stream.concat(builder.notes.stream(), notes.sentences(names)).toList(),
                Suppliers.memoize(() -> Stream.concat(
                                readingWarnings.stream(), warnings.get().sentences(names))
                        .toList()),
                List.copyOf(builder.tables),
                Stream.concat(Stream.ofNullable(builder.chart), builder.tables.stream())
                        .filter(charts::contains)
                        .findFirst()
                        .orElse(null),
                Contents.Chosen.of(builder.chart, charts));
        Settings settings = builder.plotter.settings;
        pictures = Suppliers.memoize(() -> new Pictures(contents, settings));
    }

    /** Returns a builder for the result of the analysis with a given name. */
    public static Builder builder(String analysis) {
        return new Builder(analysis);
    }

    /** Returns what was read, the warnings and the notes as plain lines, for a format that has no place for them. */
    public List<String> remarks() {
        return Stream.of(
                        contents.read().stream().map(Safe::text),
                        warningLines().stream(),
                        contents.notes().stream().map(note -> Safe.text("Note: " + note)))
                .flatMap(lines -> lines)
                .toList();
    }

    /** Returns the reasons to doubt the answer as plain lines: those about the reading, and then the reports' own. */
    public List<String> warningLines() {
        return contents.warningLines();
    }

    void checkBuiltFor(Output output) {
        checkArgument(
                onlyFormat == null || onlyFormat == output,
                "The document was built for %s only. To write .%s, build it without onlyFormat.",
                onlyFormat,
                output.extension());
    }

    Pictures pictures() {
        return pictures.get();
    }

    /** Collects the parts of a document. It needs either one {@link #report}, or subsets: one by one, or all at once. */
    public static final class Builder {
        private final String analysis;
        private final List<Sections.Section> sections = new ArrayList<>();
        private final Input input = new Input();
        private final List<String> notes = new ArrayList<>();
        private final List<String> warnings = new ArrayList<>();
        private final Set<String> tables = new LinkedHashSet<>();
        private final Map<String, String> provenance = new LinkedHashMap<>();
        private String title;
        private String timeLabel = "Time";
        private @Nullable String subsetLabel;
        private @Nullable Subsets<?> subsets;
        private @Nullable Format format;
        private @Nullable String chart;
        private @Nullable String modeColumn;
        private @Nullable String groupColumn;
        private Labels labels = Labels.NONE;
        private Plotter plotter = Plotter.create();

        private Builder(String analysis) {
            this.analysis = analysis;
            title = analysis;
        }

        /** Sets the one report, and the data that it is about. */
        public Builder report(GroupedLifetimes data, Report report) {
            addWhole(report).input.add(data);
            return this;
        }

        /** Sets the one report, on data with delayed entry or inspections. */
        public Builder report(Histories data, Report report) {
            addWhole(report).input.add(data);
            return this;
        }

        /** Adds the report on the subset in which a column has a value. Tables gain the column {@code by}. */
        public Builder subset(String column, String value, GroupedLifetimes data, Report report) {
            addSubset(column, value, report).input.add(data);
            return this;
        }

        /**
         * Sets all the subsets, by their values in a column and in order. When the document is built, the analysis is
         * run on them on several threads, perhaps more than once on one of them.
         */
        public Builder subsets(
                String column, Map<String, GroupedLifetimes> data, Function<GroupedLifetimes, Report> analysis) {
            return setSubsets(new Subsets<>(column, data, analysis, Input::add));
        }

        /** Like {@link #subsets}, for data with delayed entry or inspections. */
        public Builder historySubsets(
                String column, Map<String, Histories> data, Function<Histories, Report> analysis) {
            return setSubsets(new Subsets<>(column, data, analysis, Input::add));
        }

        /** Sets the page's heading. Without this, it is the name of the analysis. */
        public Builder title(String title) {
            this.title = title;
            return this;
        }

        /** Names the time axis. Without this, it is "Time". */
        public Builder timeLabel(String label) {
            timeLabel = label;
            return this;
        }

        /** Names the column that the modes come from, for a legend of modes. */
        public Builder modeLabel(String label) {
            modeColumn = label;
            return this;
        }

        /** Names the column that the groups come from, for a legend of groups. */
        public Builder groupLabel(String label) {
            groupColumn = label;
            return this;
        }

        /**
         * Sets other names to show for some modes, groups or subsets in pictures, in the tables of the text and the
         * page, and for subsets in sentences. JSON, CSV and the workbook keep the data's own.
         * An analysis words its sentences itself, so give it the same in its {@code Wording}.
         */
        public Builder labels(Map<String, String> shownByName) {
            labels = labels.with(shownByName);
            return this;
        }

        /** Like {@link #labels(Map)}, for names of one kind. These come before the labels for any kind. */
        public Builder labels(NameKind kind, Map<String, String> shownByName) {
            labels = labels.with(kind, shownByName);
            return this;
        }

        /** Sets how the pictures are drawn. A title that it has is the page's heading too. */
        public Builder plotter(Plotter plotter) {
            this.plotter = plotter;
            return this;
        }

        /** Adds a source of the data, with a sentence on how it was read. */
        public Builder source(String name, String howRead) {
            input.add(new Input.Source(name, howRead));
            return this;
        }

        /** Adds a remark on the reading of the data. */
        public Builder note(String sentence) {
            notes.add(sentence);
            return this;
        }

        /** Adds a reason to doubt that the data were read as they were meant. It is shown above the answer. */
        public Builder warning(String sentence) {
            warnings.add(sentence);
            return this;
        }

        /** Adds a fact for the foot of the page, such as the command, the version or a checksum. */
        public Builder provenance(String label, String value) {
            provenance.put(label, value);
            return this;
        }

        /** Limits the output to this table and any others so named. A picture then shows the chart of that name. */
        public Builder onlyTable(String id) {
            tables.add(id);
            return this;
        }

        /**
         * Chooses the chart to draw, and adds its points to JSON. Without this, a picture shows the report's first,
         * and the page all. Unless the report has charts of these ids, {@code all} adds every chart to JSON, and
         * {@code report} makes a picture of the first page.
         */
        public Builder onlyChart(String id) {
            chart = id;
            return this;
        }

        /** Limits the document to one format, so that it need not hold what that leaves out of many {@link #subsets}. */
        public Builder onlyFormat(Format format) {
            this.format = format;
            return this;
        }

        /**
         * Returns the document.
         *
         * @throws IllegalArgumentException listing the choices, if a chosen table or chart is not in the report;
         *     if the labels would show two names alike; or naming the first of the {@link #subsets} that is refused
         */
        public Document build() {
            if (subsets == null) {
                return new Document(this, input, List.copyOf(sections), null);
            }
            var read = new Input();
            read.addAll(input);
            // A chosen chart is checked against all the reports.
            SubsetStack stack = subsets.data().size() >= MANY_SUBSETS && chart == null ? stack(subsets, read) : null;
            if (stack == null) {
                return new Document(this, read, subsets.sections(read), null);
            }
            List<Sections.Section> examples = Stream.concat(Stream.of(subsets.first()), stack.examples().stream())
                    .toList();
            return new Document(this, read, examples, stack);
        }

        /** Runs the subsets and spells them at once, if the one format allows that. */
        private @Nullable SubsetStack stack(Subsets<?> all, Input read) {
            if (format == Format.JSON) {
                return SubsetStack.ofJson(all, tables, names(read)::prefix, read);
            }
            if (format != Format.CSV) {
                return null;
            }
            Report first = all.first().report();
            String id = Iterables.getFirst(tables, first.mainTable().id());
            return first.tables().stream()
                    .filter(table -> table.id().equals(id))
                    .findFirst()
                    .map(model -> SubsetStack.ofCsv(all, model, read))
                    .orElse(null);
        }

        private Names names(Input read) {
            return new Names(
                    new Names.Known(read.modes(), Optional.ofNullable(modeColumn)),
                    new Names.Known(read.groups(), Optional.ofNullable(groupColumn)),
                    Optional.ofNullable(subsetLabel),
                    labels.addTo(Wording.plain().withTimeLabel(timeLabel)));
        }

        private Set<String> subsetNames() {
            return subsets != null
                    ? subsets.data().keySet()
                    : sections.stream()
                            .map(Sections.Section::value)
                            .filter(value -> !value.isEmpty())
                            .collect(toImmutableSet());
        }

        private Builder setSubsets(Subsets<?> all) {
            checkEmpty();
            subsets = all;
            subsetLabel = all.column();
            return this;
        }

        private void checkEmpty() {
            checkState(sections.isEmpty() && subsets == null, "The document already has a report.");
        }

        private Builder addWhole(Report report) {
            checkEmpty();
            sections.add(new Sections.Section("", report));
            return this;
        }

        private Builder addSubset(String column, String value, Report report) {
            checkState(subsets == null, "The document already has all its subsets.");
            checkState(sections.isEmpty() || column.equals(subsetLabel), "All subsets must be by one column.");
            subsetLabel = column;
            sections.add(new Sections.Section(value, report));
            return this;
        }
    }
}
