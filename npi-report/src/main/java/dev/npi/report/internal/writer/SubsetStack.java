package dev.npi.report.internal.writer;

import static java.util.stream.Collectors.toUnmodifiableSet;

import dev.npi.core.spi.Row;
import dev.npi.core.spi.Table;
import dev.npi.report.internal.content.Input;
import dev.npi.report.internal.content.Remarks;
import dev.npi.report.internal.content.Sections.Section;
import dev.npi.report.internal.content.Subsets;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collector;

/**
 * The tables of many subsets as CSV or JSON, with their remarks. A short table is spelled as soon as its report is made,
 * on whichever core made it, so that the report need not be held. A long one waits until it is written.
 */
public final class SubsetStack {
    private static final int SHORT_TABLE = 256;
    private static final int PIECE = 1 << 17;
    private static final long IN_MEMORY =
            Math.min(64 << 20, Runtime.getRuntime().maxMemory() / 4);

    /** The rows of one subset or more. */
    private interface Part {
        void write(OutputStream out) throws IOException;
    }

    /** One table of all the subsets, and the first subset that has it. */
    private record Pile(Section first, Table model, List<Part> parts) {}

    private final Map<String, Pile> piles = new LinkedHashMap<>();
    private final List<Part> findings = new ArrayList<>();
    private final Remarks notes = new Remarks();
    private final Remarks warnings = new Remarks();

    private SubsetStack() {}

    /** Runs the subsets, adds them to what was read, and keeps of each the table that is like a model. */
    public static SubsetStack ofCsv(Subsets<?> subsets, Table model, Input read) {
        return of(
                subsets,
                read,
                table -> new CsvText(),
                (batch, section) -> section.tableLike(model).ifPresent(table -> batch.add(section, table)));
    }

    /**
     * Runs the subsets, adds them to what was read, and keeps their findings and their tables.
     *
     * @param chosen the ids of the tables, or none for those that are not on request
     * @param prefix gives what stands before a finding of a subset
     */
    public static SubsetStack ofJson(Subsets<?> subsets, Set<String> chosen, UnaryOperator<String> prefix, Input read) {
        Set<String> onRequest = subsets.first().report().tables().stream()
                .filter(table -> table.prominence() == Table.Prominence.ON_REQUEST)
                .map(Table::id)
                .collect(toUnmodifiableSet());
        Predicate<String> wanted = chosen.isEmpty() ? id -> !onRequest.contains(id) : chosen::contains;
        return of(subsets, read, table -> new JsonText(table.columns()), (batch, section) -> {
            String whose = prefix.apply(section.value());
            section.report().findings().forEach(finding -> batch.findings.add(whose + finding));
            for (Table table : section.report().tables()) {
                if (wanted.test(table.id())) {
                    batch.add(section, table);
                }
            }
        });
    }

    private static SubsetStack of(
            Subsets<?> subsets, Input read, Function<Table, RowText> spelling, BiConsumer<Batch, Section> keeping) {
        var all = new SubsetStack();
        var spool = new Spool(IN_MEMORY);
        BiConsumer<Batch, Section> adding = keeping.andThen(Batch::addRemarks);
        subsets.run(read, Collector.of(() -> new Batch(spool, spelling), adding, Batch::join, Batch::finish))
                .forEach(all::addAll);
        return all;
    }

    /** Returns in order the subsets that are the first to have some table that was kept. */
    public List<Section> examples() {
        return piles.values().stream().map(Pile::first).toList();
    }

    public Remarks notes() {
        return notes;
    }

    public Remarks warnings() {
        return warnings;
    }

    /** Writes all the rows of a table. */
    public void writeRows(String id, OutputStream out) throws IOException {
        Pile pile = piles.get(id);
        write(pile == null ? List.of() : pile.parts, out);
    }

    void writeFindings(OutputStream out) throws IOException {
        write(findings, out);
    }

    private static void write(List<Part> parts, OutputStream out) throws IOException {
        for (Part part : parts) {
            part.write(out);
        }
    }

    private Pile pile(Section section, Table table) {
        Pile pile = piles.computeIfAbsent(table.id(), id -> new Pile(section, table, new ArrayList<>()));
        Section.checkAlike(table, pile.model);
        return pile;
    }

    private void addAll(SubsetStack later) {
        later.piles.values().forEach(more -> pile(more.first, more.model).parts.addAll(more.parts));
        findings.addAll(later.findings);
        notes.addAll(later.notes);
        warnings.addAll(later.warnings);
    }

    /** The subsets that one thread takes at a time. */
    private static final class Batch {
        private final Spool spool;
        private final Function<Table, RowText> spelling;
        private final SubsetStack stack = new SubsetStack();
        private final Map<String, RowText> texts = new LinkedHashMap<>();
        private final JsonText findings = new JsonText(List.of());

        Batch(Spool spool, Function<Table, RowText> spelling) {
            this.spool = spool;
            this.spelling = spelling;
        }

        void addRemarks(Section section) {
            stack.notes.add(section.value(), section.report().notes());
            stack.warnings.add(section.value(), section.report().warnings());
        }

        void add(Section section, Table table) {
            List<Part> parts = stack.pile(section, table).parts;
            RowText text = texts.computeIfAbsent(table.id(), id -> spelling.apply(table));
            List<Row> rows = new ArrayList<>();
            if (table.rows().allMatch(row -> rows.add(row) && rows.size() <= SHORT_TABLE)) {
                rows.forEach(row -> text.add(section.value(), row));
                if (text.length() > PIECE) {
                    keep(text, parts);
                }
            } else {
                keep(text, parts);
                parts.add(waiting(section.value(), table, spelling));
            }
        }

        Batch join(Batch later) {
            finish().addAll(later.finish());
            return this;
        }

        SubsetStack finish() {
            stack.piles.forEach((id, pile) -> keep(texts.getOrDefault(id, spelling.apply(pile.model)), pile.parts));
            keep(findings, stack.findings);
            return stack;
        }

        private void keep(RowText text, List<Part> parts) {
            byte[] spelled = text.take();
            if (spelled.length > 0) {
                Spool.Kept kept = spool.keep(spelled);
                parts.add(out -> out.write(kept.read()));
            }
        }

        private static Part waiting(String subset, Table table, Function<Table, RowText> spelling) {
            return out -> RowWriter.write(table, out, rows -> {
                RowText text = spelling.apply(table);
                rows.forEach(row -> text.add(subset, row));
                return text.take();
            });
        }
    }
}
