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
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Reads the files, runs one analysis on them, and writes the result. */
final class Job {
    private static final Logger LOG = LoggerFactory.getLogger(Job.class);

    private final Analysis analysis;
    private final Options options;
    private final Console console;

    Job(Analysis analysis, Options options, Console console) {
        this.analysis = analysis;
        this.options = options;
        this.console = console;
    }

    /** Takes all the analyses, so that a refusal can name those that would suit the data. */
    void run(Collection<Analysis> catalogue) throws IOException {
        Arguments arguments = options.own(analysis);
        List<Path> paths = options.files().stream()
                .map(file -> Path.of(file.equals(InputOptions.STANDARD_INPUT) ? "/dev/stdin" : file))
                .toList();
        var output = new OutputOptions(
                options.common(OutputOptions.ALL, analysis),
                Stream.concat(paths.stream(), options.textFiles(analysis).values().stream())
                        .toList());
        var pictures = new PictureOptions(options.common(PictureOptions.ALL, analysis));
        LifetimeReader reader = InputOptions.reader(options.common(InputOptions.ALL, analysis), analysis, catalogue);
        if (analysis instanceof FleetAnalysis fleet && fleet.asksAboutRunningUnits(arguments)) {
            reader = reader.withRunning(arguments.all(FleetAnalysis.RUNNING).toArray(String[]::new));
        }
        LifetimeData data;
        try (var progress = new Progress(console, paths, System::nanoTime)) {
            data = (output.wantsPage() ? reader.withChecksums() : reader)
                    .withProgress(progress)
                    .read(options.files().stream()
                            .map(file -> InputOptions.source(file, options.common(InputOptions.ALL, analysis), console))
                            .toList());
        }
        var unit = new StatedUnit(
                options.common(List.of(StatedUnit.OPTION), analysis),
                data.sources().get(0));
        Document.Builder document = describe(data).timeLabel(unit.label());
        unit.warning().ifPresent(document::warning);
        arguments = arguments.withWording(
                pictures.addTo(document, data, Wording.plain().withTimeLabel(unit.label())));
        if (output.wantsPage()) {
            document.provenance("Command", options.command()).provenance("Version", Npi.version());
            data.sources()
                    .forEach(source -> document.provenance(
                            "SHA-256 of " + source.name(), source.sha256().orElseThrow()));
        }
        addReports(document, data, arguments);
        Document result = output.build(document);
        LOG.debug("Ran {}", analysis.name());
        output.write(result, console);
        LOG.debug("Wrote the result");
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
