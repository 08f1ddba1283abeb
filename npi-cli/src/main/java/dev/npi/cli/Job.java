package dev.npi.cli;

import static java.util.stream.Collectors.joining;

import dev.npi.core.Histories;
import dev.npi.core.spi.Analysis;
import dev.npi.core.spi.Arguments;
import dev.npi.core.spi.FleetAnalysis;
import dev.npi.core.spi.HistoryAnalysis;
import dev.npi.core.spi.Wording;
import dev.npi.core.spi.Words;
import dev.npi.io.LifetimeData;
import dev.npi.io.LifetimeReader;
import dev.npi.io.Role;
import dev.npi.io.SourceSummary;
import dev.npi.report.Document;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One analysis with its options. The command and the workbench both go from data to document by this route. */
final class Job {
    private static final Logger LOG = LoggerFactory.getLogger(Job.class);

    private final Analysis analysis;
    private final Options options;
    private final Collection<Analysis> catalogue;
    private final Arguments arguments;
    private final Arguments input;
    private final PictureOptions pictures;

    /** Takes all the analyses, so that a refusal can name those that would suit the data. */
    Job(Analysis analysis, Options options, Collection<Analysis> catalogue) {
        this.analysis = analysis;
        this.options = options;
        this.catalogue = catalogue;
        arguments = options.own(analysis);
        input = options.common(InputOptions.ALL, analysis);
        pictures = new PictureOptions(options.common(PictureOptions.ALL, analysis));
    }

    /** Reads the files that the options name, and writes the result where they say. */
    void run(Console console) throws IOException {
        List<Path> paths = options.files().stream()
                .map(file -> Path.of(file.equals(InputOptions.STANDARD_INPUT) ? "/dev/stdin" : file))
                .toList();
        OutputOptions output = output(Stream.concat(paths.stream(), options.textFiles(analysis).values().stream())
                .toList());
        LifetimeData data;
        try (var progress = new Progress(console, paths, System::nanoTime)) {
            data = (output.wantsPage() ? reader().withChecksums() : reader())
                    .withProgress(progress)
                    .read(options.files().stream()
                            .map(file -> InputOptions.source(file, input, console))
                            .toList());
        } catch (OutOfMemoryError e) {
            throw MemoryShortage.inReading(inputOptions().keySet(), e);
        }
        try {
            write(data, output, console);
        } catch (OutOfMemoryError e) {
            throw MemoryShortage.inAnswering(data, inputOptions().keySet(), analysis, output.wantsPicture(), e);
        }
    }

    private void write(LifetimeData data, OutputOptions output, Console console) throws IOException {
        Document result = answer(data, output, output.wantsPage());
        LOG.debug("Ran {}", analysis.name());
        output.write(result, console);
        LOG.debug("Wrote the result");
    }

    LifetimeReader reader() {
        LifetimeReader reader = InputOptions.reader(input, analysis, catalogue);
        return running()
                .map(values -> reader.withRunning(values.toArray(String[]::new)))
                .orElse(reader);
    }

    /** Returns a value that is equal for two jobs only if their readers get the same data from a file. */
    Object reading() {
        return List.of(
                inputOptions(),
                analysis.usesModes(),
                analysis.usesGroups(),
                analysis instanceof HistoryAnalysis,
                running());
    }

    /** Tells whether the {@link #reader} would get just what its options gave with modes, groups and histories. */
    boolean leavesNothingOf(LifetimeData whole) {
        Set<Role> roles = whole.sources().get(0).columns().keySet();
        boolean spareModes =
                roles.contains(Role.MODE) && (roles.contains(Role.STATUS) || roles.contains(Role.FAILURES));
        return (analysis.usesModes() || !spareModes)
                && (analysis.usesGroups() || !roles.contains(Role.GROUP))
                && (analysis instanceof HistoryAnalysis
                        || whole.historySubsets().isEmpty())
                && running().isEmpty()
                // A warning's cures are tried with the reader that raised it.
                && whole.warnings().isEmpty();
    }

    /** Runs the analysis on what the {@link #reader} has read, with checksums. */
    Document answer(LifetimeData data) throws IOException {
        return answer(data, output(List.of()), true);
    }

    Map<String, List<String>> inputOptions() {
        return options.texts(ReservedNames.leftBy(analysis, InputOptions.ALL));
    }

    private OutputOptions output(List<Path> inputs) throws IOException {
        return new OutputOptions(options.common(OutputOptions.ALL, analysis), inputs);
    }

    private Optional<List<String>> running() {
        return analysis instanceof FleetAnalysis fleet && fleet.asksAboutRunningUnits(arguments)
                ? Optional.of(arguments.all(FleetAnalysis.RUNNING))
                : Optional.empty();
    }

    private Document answer(LifetimeData data, OutputOptions output, boolean withProvenance) throws IOException {
        var unit = new StatedUnit(
                options.common(List.of(StatedUnit.OPTION), analysis),
                data.sources().get(0));
        Document.Builder document = describe(data).timeLabel(unit.label());
        unit.warning().ifPresent(document::warning);
        Wording wording = pictures.addTo(document, data, Wording.plain().withTimeLabel(unit.label()));
        if (withProvenance) {
            document.provenance("Command", options.command()).provenance("Version", Npi.version());
            data.sources()
                    .forEach(source -> document.provenance(
                            "SHA-256 of " + source.name(), source.sha256().orElseThrow()));
        }
        addReports(document, data, arguments.withWording(wording));
        return output.build(document);
    }

    private void addReports(Document.Builder document, LifetimeData data, Arguments arguments) {
        String by = data.sources().get(0).columns().get(Role.BY);
        if (analysis instanceof HistoryAnalysis taker && !data.historySubsets().isEmpty()) {
            if (by == null) {
                Histories whole = data.histories().orElseThrow();
                document.report(whole, taker.run(whole, arguments));
            } else {
                document.historySubsets(by, data.historySubsets(), subset -> taker.run(subset, arguments));
            }
        } else if (by == null) {
            document.report(data.groups(), analysis.run(data.groups(), arguments));
        } else {
            document.subsets(by, data.subsets(), subset -> analysis.run(subset, arguments));
        }
    }

    private Document.Builder describe(LifetimeData data) {
        Document.Builder document = Document.builder(analysis.name()).title(analysis.summary());
        data.sources().forEach(source -> document.source(source.name(), howRead(source)));
        data.warnings().forEach(document::warning);
        data.notes().forEach(document::note);
        return document;
    }

    private static String howRead(SourceSummary source) {
        String used = source.columns().entrySet().stream()
                .map(column -> Words.constant(column.getKey()) + " = \"" + column.getValue() + "\"")
                .collect(joining(", "));
        return "Columns: " + (used.isEmpty() ? "those of the endpoints" : used)
                + quoted("; unused: ", source.unusedColumns())
                + quoted(". Censored is written ", source.censoredValues()) + ".";
    }

    private static String quoted(String opening, List<String> names) {
        return names.isEmpty()
                ? ""
                : opening
                        + Words.list(
                                names.stream().map(name -> '"' + name + '"').toList());
    }
}
