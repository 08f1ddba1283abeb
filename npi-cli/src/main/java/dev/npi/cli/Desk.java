package dev.npi.cli;

import static com.google.common.base.Preconditions.checkArgument;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import dev.npi.cli.workbench.Engine;
import dev.npi.cli.workbench.Request;
import dev.npi.cli.workbench.Upload;
import dev.npi.core.spi.Analysis;
import dev.npi.core.spi.Words;
import dev.npi.io.InputException;
import dev.npi.io.Inspection;
import dev.npi.io.LifetimeData;
import dev.npi.io.LifetimeReader;
import dev.npi.io.Source;
import dev.npi.report.Document;
import dev.npi.report.Format;
import dev.npi.report.Output;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiFunction;
import java.util.function.DoubleConsumer;

/**
 * Does the workbench's reading and analysing, and keeps what it has read. A request names a {@code file}. With no
 * {@code analysis} it gets the reading. With one it gets the answer to show or, with an {@code extension}, to save.
 */
final class Desk implements Engine {
    private static final int KEPT_READINGS = 8;
    private static final int MOST_NAMES = 500;

    private final Map<String, Analysis> catalogue;
    private final Cache<List<Object>, Object> readings = CacheBuilder.newBuilder()
            .concurrencyLevel(1)
            .maximumSize(KEPT_READINGS)
            .softValues()
            .build();

    Desk(Map<String, Analysis> catalogue) {
        this.catalogue = catalogue;
    }

    @Override
    public void reply(Request request, OutputStream out, DoubleConsumer progress) throws IOException {
        String name = request.field("analysis");
        if (name.isEmpty()) {
            out.write(inspect(PageCommand.toInspect(request), progress).getBytes(UTF_8));
            return;
        }
        Analysis analysis = catalogue.get(name);
        checkArgument(analysis != null, "There is no analysis \"%s\".", name);
        PageCommand command = PageCommand.toRun(analysis, request);
        Options options = command.options(analysis);
        var job = new Job(analysis, options, catalogue.values());
        Document document = job.answer(data(command, job, progress));
        String extension = request.field("extension");
        if (extension.isEmpty()) {
            out.write(shown(document, analysis, command, options).getBytes(UTF_8));
        } else {
            Output.of(Path.of("answer." + extension)).write(document, out);
        }
    }

    private LifetimeData data(PageCommand command, Job job, DoubleConsumer progress) throws IOException {
        if (readings.getIfPresent(key(command.data, job.inputOptions())) instanceof Inspection seen) {
            Optional<LifetimeData> same = seen.data().filter(job::leavesNothingOf);
            if (same.isPresent()) {
                return same.get();
            }
        }
        return (LifetimeData)
                read(command, job.reading(), job.reader(), (reader, file) -> reader.read(List.of(file)), progress);
    }

    private String inspect(PageCommand command, DoubleConsumer progress) throws IOException {
        Map<String, Object> reading;
        try {
            Options options = command.inspection();
            LifetimeReader reader =
                    InputOptions.reader(options.of(InputOptions.ALL)).withHistories();
            var inspection = (Inspection)
                    read(command, options.texts(InputOptions.ALL), reader, LifetimeReader::inspect, progress);
            reading = new Inspect(inspection).json();
            reading.putAll(inspection.data().map(this::offers).orElse(Map.of()));
        } catch (InputException noTable) {
            // The user may yet choose another sheet.
            reading = Json.object("refusal", noTable.getMessage());
        }
        reading.put("sheets", sheets(command, progress));
        return Json.text(reading);
    }

    private Object sheets(PageCommand command, DoubleConsumer progress) throws IOException {
        try {
            return read(command, "sheets", LifetimeReader.create(), LifetimeReader::sheets, progress);
        } catch (InputException noWorkbook) {
            // The inspection says what is wrong, and heeds the options that may cure it.
            return List.of();
        }
    }

    /** Returns what the forms offer: the questions, and the data's own names. */
    private Map<String, Object> offers(LifetimeData data) {
        boolean plain = data.historySubsets().isEmpty();
        List<String> modes = plain
                ? data.lifetimes().modes()
                : data.histories().orElseThrow().modes();
        List<String> groups = plain ? data.groups().names() : List.of();
        return Json.object(
                "modes", modes.stream().limit(MOST_NAMES).toList(),
                "groups", groups.stream().limit(MOST_NAMES).toList(),
                "time_label", data.sources().get(0).timeLabel(),
                "questions",
                        Question.about(data, catalogue.values()).stream()
                                .map(question -> Json.object(
                                        "name", question.analysis().name(), "unsuited", question.unsuitedBecause()))
                                .toList());
    }

    private static String shown(Document document, Analysis analysis, PageCommand command, Options options)
            throws IOException {
        var page = new ByteArrayOutputStream();
        Format.HTML.write(document, page);
        Map<String, Object> calls = Json.object("command", options.command());
        for (Calls language : Calls.values()) {
            calls.put(Words.constant(language), language.spell(analysis.name(), command.file(), command.given()));
        }
        return Json.text(
                Json.object("page", page.toString(UTF_8), "remarks", Format.HTML.remarks(document), "calls", calls));
    }

    /** Reads a file, unless it has been read in this way and has not changed since. */
    private Object read(
            PageCommand command,
            Object way,
            LifetimeReader reader,
            BiFunction<LifetimeReader, Source, Object> reading,
            DoubleConsumer progress)
            throws IOException {
        Upload file = command.data;
        List<Object> key = key(file, way);
        Object result = readings.getIfPresent(key);
        if (result == null) {
            long size = Files.size(file.path());
            var read = new AtomicLong();
            try (InputStream in = Files.newInputStream(file.path())) {
                result = reading.apply(
                        reader.withChecksums()
                                .withProgress(bytes -> progress.accept((double) read.addAndGet(bytes) / size)),
                        Source.of(command.file(), in));
            }
            readings.put(key, result);
        }
        return result;
    }

    private static List<Object> key(Upload file, Object way) throws IOException {
        checkArgument(Files.isReadable(file.path()), "%s: it can no longer be read. Choose it again.", file.name());
        return List.of(file, Files.size(file.path()), Files.getLastModifiedTime(file.path()), way);
    }
}
