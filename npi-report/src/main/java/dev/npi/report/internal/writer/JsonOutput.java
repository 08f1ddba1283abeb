package dev.npi.report.internal.writer;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.SerializableString;
import com.fasterxml.jackson.core.io.CharacterEscapes;
import com.fasterxml.jackson.core.io.SerializedString;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import com.google.common.collect.Lists;
import dev.npi.core.spi.Column;
import dev.npi.core.spi.NameKind;
import dev.npi.core.spi.Table;
import dev.npi.core.spi.Words;
import dev.npi.report.internal.content.Contents;
import dev.npi.report.internal.content.Safe;
import dev.npi.report.internal.picture.ChartData;
import dev.npi.report.internal.picture.Pictures;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A document as JSON, with one row or sentence to a line. */
public final class JsonOutput {
    /** Raised only when a name changes its meaning. New names may appear without it. */
    private static final int SCHEMA = 1;

    private JsonOutput() {}

    public static void write(Contents document, Supplier<Pictures> pictures, Writer out) throws IOException {
        JsonGenerator json = new JsonFactory()
                .createGenerator(out)
                .setPrettyPrinter(new Lines())
                .setCharacterEscapes(new Escapes());
        json.writeStartObject();
        json.writeNumberField("schema", SCHEMA);
        json.writeStringField("analysis", document.analysis());
        counts(json, "input", document.counts());
        strings(json, "read", document.read());
        strings(json, "warnings", document.warnings());
        List<Table> tables = document.tables(Table.Prominence.DETAIL);
        json.writeObjectFieldStart("tables");
        for (Table table : tables) {
            table(json, table);
        }
        json.writeEndObject();
        columns(json, tables);
        strings(
                json,
                "findings",
                document.sections().findings(Integer.MAX_VALUE).toList());
        strings(json, "notes", document.notes());
        strings(json, "assumptions", document.sections().first().assumptions());
        json.writeStringField(
                "main_table", document.sections().first().mainTable().id());
        names(json, document);
        charts(json, document, pictures);
        json.writeEndObject();
        json.writeRaw('\n');
        json.flush();
    }

    /** Writes the headers of the columns that the times and the names come from. */
    private static void names(JsonGenerator json, Contents document) throws IOException {
        json.writeObjectFieldStart("names");
        json.writeStringField("time", document.timeLabel());
        json.writeStringField("group", document.names().column(NameKind.GROUP).orElse(null));
        json.writeStringField("mode", document.names().column(NameKind.MODE).orElse(null));
        json.writeStringField("by", document.names().column(NameKind.SUBSET).orElse(null));
        json.writeEndObject();
    }

    private static void charts(JsonGenerator json, Contents document, Supplier<Pictures> pictures) throws IOException {
        if (document.chosen() == Contents.Chosen.ONE) {
            json.writeFieldName("chart");
            value(json, pictures.get().data(document.onlyChart(), false));
        } else if (document.chosen() == Contents.Chosen.ALL) {
            List<String> ids = document.sections().chartIds();
            json.writeFieldName("charts");
            value(json, Lists.transform(ids, id -> pictures.get().data(id, ids.size() > 1)));
        }
    }

    private static void value(JsonGenerator json, @Nullable Object value) throws IOException {
        if (value instanceof ChartData part) {
            json.writeStartObject();
            for (Map.Entry<String, @Nullable Object> field : part.values().entrySet()) {
                json.writeFieldName(field.getKey());
                value(json, field.getValue());
            }
            json.writeEndObject();
        } else if (value instanceof List<?> items) {
            json.writeStartArray();
            for (Object item : items) {
                value(json, item);
            }
            json.writeEndArray();
        } else {
            cell(json, value);
        }
    }

    private static void counts(JsonGenerator json, String name, Map<String, Long> counts) throws IOException {
        json.writeObjectFieldStart(name);
        for (Map.Entry<String, Long> count : counts.entrySet()) {
            json.writeNumberField(count.getKey(), count.getValue());
        }
        json.writeEndObject();
    }

    private static void strings(JsonGenerator json, String name, List<String> strings) throws IOException {
        json.writeArrayFieldStart(name);
        for (String string : strings) {
            json.writeString(string);
        }
        json.writeEndArray();
    }

    /** The rows alone cannot tell the columns of an empty table, or an infinite time from the name "Inf". */
    private static void columns(JsonGenerator json, List<Table> tables) throws IOException {
        json.writeObjectFieldStart("columns");
        for (Table table : tables) {
            json.writeObjectFieldStart(table.id());
            for (Column column : table.columns()) {
                json.writeStringField(column.name(), Words.constant(column.type()));
            }
            json.writeEndObject();
        }
        json.writeEndObject();
    }

    private static void table(JsonGenerator json, Table table) throws IOException {
        json.writeArrayFieldStart(table.id());
        // An iterator would buffer a whole series.
        table.rows().forEachOrdered(row -> {
            try {
                json.writeStartObject();
                for (int i = 0; i < row.size(); i++) {
                    json.writeFieldName(table.columns().get(i).name());
                    cell(json, row.get(i));
                }
                json.writeEndObject();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
        json.writeEndArray();
    }

    private static void cell(JsonGenerator json, @Nullable Object cell) throws IOException {
        if (!(cell instanceof Double number)) {
            json.writeObject(cell);
        } else if (number.isNaN()) {
            json.writeNull();
        } else if (number.isInfinite()) {
            json.writeString(Cells.exact(number));
        } else {
            json.writeNumber(Cells.exact(number));
        }
    }

    private static final class Lines extends MinimalPrettyPrinter {
        private static final long serialVersionUID = 1;

        @Override
        public void writeObjectFieldValueSeparator(JsonGenerator json) throws IOException {
            json.writeRaw(": ");
        }

        @Override
        public void writeObjectEntrySeparator(JsonGenerator json) throws IOException {
            json.writeRaw(json.getOutputContext().getParent().inRoot() ? ",\n " : ", ");
        }

        @Override
        public void beforeArrayValues(JsonGenerator json) throws IOException {
            json.writeRaw("\n  ");
        }

        @Override
        public void writeArrayValueSeparator(JsonGenerator json) throws IOException {
            json.writeRaw(",\n  ");
        }
    }

    /** JSON itself lets some controls pass that a terminal would obey. */
    private static final class Escapes extends CharacterEscapes {
        private static final long serialVersionUID = 1;
        private static final int DELETE = 0x7F;

        @Override
        public int[] getEscapeCodesForAscii() {
            int[] codes = standardAsciiEscapesForJSON();
            codes[DELETE] = ESCAPE_STANDARD;
            return codes;
        }

        @Override
        public @Nullable SerializableString getEscapeSequence(int character) {
            return Safe.isUnprintable(character) ? new SerializedString(Safe.escape(character)) : null;
        }
    }
}
