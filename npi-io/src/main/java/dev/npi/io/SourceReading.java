package dev.npi.io;

import static java.util.Objects.requireNonNull;

import dev.npi.core.spi.Words;
import dev.npi.io.internal.Message;
import dev.npi.io.internal.Problem;
import dev.npi.io.internal.Settings;
import dev.npi.io.internal.layout.Harvest;
import dev.npi.io.internal.layout.Plan;
import dev.npi.io.internal.layout.Scan;
import dev.npi.io.internal.meaning.Evidence;
import dev.npi.io.internal.meaning.KnownHeaders;
import dev.npi.io.internal.meaning.RoleFinder;
import dev.npi.io.internal.meaning.doubt.CountColumns;
import dev.npi.io.internal.meaning.doubt.Doubt;
import dev.npi.io.internal.meaning.doubt.Doubts;
import dev.npi.io.internal.source.Content;
import dev.npi.io.internal.source.RawInput;
import dev.npi.io.internal.table.Table;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/** One source on its way through the steps, and what was learnt of it, even if it was refused on the way. */
final class SourceReading {
    private final Source source;
    private final Settings settings;
    private final List<Problem> warnings = new ArrayList<>();
    private @Nullable Plan plan;
    private @Nullable Evidence evidence;
    private @Nullable Harvest harvest;
    private @Nullable Problem refusal;
    private @Nullable String sha256;

    /** Reads a source. It throws only if there is no table to speak of, and otherwise keeps the refusal. */
    SourceReading(Source source, Settings settings) {
        this.source = source;
        this.settings = settings;
        try (var raw = new RawInput(source.open(), settings);
                var content = new Content()) {
            content.open(raw, settings);
            evidence = new Evidence(settings, Table.of(content, settings, new KnownHeaders(settings)));
            read(evidence);
            sha256 = refusal == null ? raw.sha256() : null;
        } catch (Problem problem) {
            throw new InputException(inWords(problem));
        } catch (IOException e) {
            throw new InputException(name() + ": " + explain(e), e);
        }
    }

    /** Returns the name of the source, with its sheet if it has one. */
    String name() {
        Optional<String> sheet =
                evidence == null ? Optional.empty() : evidence.table().sheet();
        return source.name()
                + sheet.map(name -> ", sheet " + Message.quote(name)).orElse("");
    }

    Evidence evidence() {
        return requireNonNull(evidence);
    }

    /** Returns how numbers and dates are read, unless the settings did not fit the table. */
    Optional<Plan> plan() {
        return Optional.ofNullable(plan);
    }

    /** Returns the rows, if they could all be read. */
    Optional<Harvest> harvest() {
        return Optional.ofNullable(harvest);
    }

    Optional<String> refusal() {
        return Optional.ofNullable(refusal).map(this::inWords);
    }

    List<String> warnings() {
        return warnings.stream().map(this::inWords).toList();
    }

    @Nullable
    String sha256() {
        return sha256;
    }

    List<String> notes() {
        List<Message> notes = new ArrayList<>(harvest().map(Harvest::notes).orElse(List.of()));
        Evidence known = evidence();
        int titles = known.table().heading().titleRows();
        if (titles > 0) {
            notes.add(Message.of("Passed over {} above the header.", Words.count(titles, "title row")));
        }
        CountColumns.possible(known.columns())
                .filter(column -> warnings.stream().noneMatch(warning -> warning.column() == column))
                .forEach(column -> notes.add(Message.of(
                        "Each row is one unit. If column {} counts units, name it with {}.",
                        known.quoted(column),
                        Role.COUNT)));
        for (int column : known.columns().pooled()) {
            notes.add(Message.of(
                    "The groups in column {} are pooled. To keep them apart, use {}.",
                    known.quoted(column),
                    known.use(Role.BY, column)));
        }
        return notes.stream().map(note -> note.in(settings.adviceStyle())).toList();
    }

    private void read(Evidence known) throws IOException {
        try {
            new RoleFinder(known).find();
            plan = Plan.of(known);
            weigh(Doubts.beforeReading(known));
            harvest = Scan.of(plan);
            weigh(Doubts.afterReading(known, harvest.findings()));
        } catch (Problem problem) {
            refusal = problem;
        } finally {
            // An inspection shows the first rows, and the source is about to be closed.
            known.sample();
        }
    }

    /** Several doubts may point from the time to one better column, and the first of them says enough. */
    private void weigh(List<Doubt> doubts) {
        int time = evidence().columns().of(Role.TIME);
        for (Doubt doubt : doubts) {
            doubt.weigh()
                    .filter(found -> time < 0
                            || found.column() != time
                            || warnings.stream().noneMatch(earlier -> earlier.column() == time))
                    .ifPresent(warnings::add);
        }
    }

    private String inWords(Problem problem) {
        var place = new StringBuilder(name());
        if (evidence != null && problem.position() != Problem.NO_ROW) {
            place.append(", row ").append(evidence.table().rowNumber(problem.position()));
        }
        if (evidence != null && problem.column() >= 0) {
            place.append(", ").append(evidence.table().heading().describe(problem.column()));
        }
        return place + ": " + problem.message().in(settings.adviceStyle());
    }

    private static String explain(IOException e) {
        if (e instanceof NoSuchFileException) {
            return "there is no such file. Check the name and the folder.";
        }
        if (e instanceof AccessDeniedException) {
            return "permission to read it is denied.";
        }
        String reason = e.getMessage() == null ? "" : " (" + e.getMessage() + ")";
        return e instanceof ZipException || e instanceof EOFException
                ? "the compressed data are damaged or cut short" + reason + ". Copy or save the file again."
                : "it cannot be read" + reason + ".";
    }
}
