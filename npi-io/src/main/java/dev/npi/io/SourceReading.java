package dev.npi.io;

import static java.util.Objects.requireNonNull;

import dev.npi.core.spi.Words;
import dev.npi.io.internal.AdviceStyle;
import dev.npi.io.internal.Message;
import dev.npi.io.internal.Problem;
import dev.npi.io.internal.Settings;
import dev.npi.io.internal.meaning.Evidence;
import dev.npi.io.internal.meaning.KnownHeaders;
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

/** One source that was opened and read, or refused, and what there is to say about it. */
final class SourceReading {
    final Attempt attempt;
    /** The name of the source, with its sheet if it has one. */
    final String name;

    final List<Remark> warnings = new ArrayList<>();
    final @Nullable Remark refusal;
    final @Nullable String sha256;

    /** Reads a source. It throws only if there is no table to speak of, and otherwise keeps the refusal. */
    SourceReading(Source source, Settings settings) {
        try (var raw = new RawInput(source.open(), settings);
                var content = new Content()) {
            content.open(raw, settings);
            Table table = Table.of(content, settings, new KnownHeaders(settings));
            name = source.name()
                    + table.sheet()
                            .map(sheet -> ", sheet " + Message.quote(sheet))
                            .orElse("");
            attempt = new Attempt(settings, table, false);
            var adviser = new Adviser(attempt);
            for (Problem warning : attempt.doubts.warnings()) {
                warnings.add(adviser.explain(Remark.Kind.WARNING, name, warning));
            }
            Optional<Problem> obstacle = attempt.obstacle();
            refusal = obstacle.isEmpty() ? null : adviser.explain(Remark.Kind.REFUSAL, name, obstacle.get());
            sha256 = refusal == null ? raw.sha256() : null;
        } catch (Problem problem) {
            throw new InputException(source.name() + ": " + problem.message().in(settings.adviceStyle()));
        } catch (IOException e) {
            throw new InputException(source.name() + ": " + explain(e), e);
        }
    }

    static List<String> sheets(Source source) {
        try (var raw = source.open();
                var content = new Content()) {
            content.open(raw, Settings.DEFAULT);
            return Table.sheets(content);
        } catch (Problem problem) {
            throw new InputException(source.name() + ": " + problem.message().in(AdviceStyle.JAVA));
        } catch (IOException e) {
            throw new InputException(source.name() + ": " + explain(e), e);
        }
    }

    List<Message> notes() {
        Evidence known = attempt.evidence;
        List<Message> notes = new ArrayList<>(attempt.doubts.notes());
        if (attempt.findings != null) {
            notes.addAll(requireNonNull(attempt.harvest).notes());
        }
        int titles = known.table().heading().titleRows();
        if (titles > 0) {
            notes.add(Message.of("Skipped {} above the header.", Words.count(titles, "title row")));
        }

        for (int column : known.columns().pooled()) {
            notes.add(Message.of(
                    "The groups in column {} are pooled. To keep them apart, use {}.",
                    known.quoted(column),
                    known.use(Role.BY, column)));
        }
        return notes;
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
