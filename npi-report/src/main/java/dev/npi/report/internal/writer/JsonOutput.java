package dev.npi.report.internal.writer;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import com.google.common.collect.Lists;
import dev.npi.core.spi.Column;
import dev.npi.core.spi.NameKind;
import dev.npi.core.spi.Table;
import dev.npi.core.spi.Words;
import dev.npi.report.internal.content.Contents;
import dev.npi.report.internal.picture.ChartData;
import dev.npi.report.internal.picture.Pictures;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A document as JSON, with one row or sentence to a line. */
public final class JsonOutput {
    /** Raised only when a name changes its meaning. New names may appear without it. */
    private static final int SCHEMA = 1;

    private final Contents document;
    private final @Nullable SubsetStack stack;
    private final OutputStream out;
    private final JsonGenerator json;

    /** The rows and the findings come from the stack, if there is one. */
    public JsonOutput(Contents document, @Nullable SubsetStack stack, OutputStream out) throws IOException {
        this.document = document;
        this.stack = stack;
        this.out = out;
        json = new JsonFactory()
                .createGenerator(new OutputStreamWriter(out, UTF_8))
                .setPrettyPrinter(new Lines());
    }

    public void write(Supplier<Pictures> pictures) throws IOException {
        json.writeStartObject();
        json.writeNumberField("schema", SCHEMA);
        field("analysis", document.analysis());
        counts("input", document.counts());
        strings("read", document.read());
        strings("warnings", document.warnings());
        List<Table> tables = document.tables(Table.Prominence.DETAIL);
        json.writeObjectFieldStart("tables");
        for (Table table : tables) {
            table(table);
        }
        json.writeEndObject();
        columns(tables);
        findings();
        strings("notes", document.notes());
        strings("assumptions", document.sections().first().assumptions());
        field("main_table", document.sections().first().mainTable().id());
        names();
        charts(pictures);
        json.writeEndObject();
        json.writeRaw('\n');
        json.flush();
    }

    /** Writes the headers of the columns that the times and the names come from. */
    private void names() throws IOException {
        json.writeObjectFieldStart("names");
        field("time", document.timeLabel());
        field("group", document.names().column(NameKind.GROUP).orElse(null));
        field("mode", document.names().column(NameKind.MODE).orElse(null));
        field("by", document.names().column(NameKind.SUBSET).orElse(null));
        json.writeEndObject();
    }

    private void charts(Supplier<Pictures> pictures) throws IOException {
        if (document.chosen() == Contents.Chosen.ONE) {
            json.writeFieldName("chart");
            value(pictures.get().data(document.onlyChart(), false));
        } else if (document.chosen() == Contents.Chosen.ALL) {
            List<String> ids = document.sections().chartIds();
            json.writeFieldName("charts");
            value(Lists.transform(ids, id -> pictures.get().data(id, ids.size() > 1)));
        }
    }

    private void value(@Nullable Object value) throws IOException {
        if (value instanceof ChartData part) {
            json.writeStartObject();
            for (Map.Entry<String, @Nullable Object> field : part.values().entrySet()) {
                json.writeFieldName(field.getKey());
                value(field.getValue());
            }
            json.writeEndObject();
        } else if (value instanceof List<?> items) {
            json.writeStartArray();
            for (Object item : items) {
                value(item);
            }
            json.writeEndArray();
        } else {
            json.writeRawValue(JsonText.value(value));
        }
    }

    private void counts(String name, Map<String, Long> counts) throws IOException {
        json.writeObjectFieldStart(name);
        for (Map.Entry<String, Long> count : counts.entrySet()) {
            json.writeNumberField(count.getKey(), count.getValue());
        }
        json.writeEndObject();
    }

    private void strings(String name, List<String> strings) throws IOException {
        json.writeArrayFieldStart(name);
        for (String string : strings) {
            value(string);
        }
        json.writeEndArray();
    }

    /** The rows alone cannot tell the columns of an empty table, or an infinite time from the name "Inf". */
    private void columns(List<Table> tables) throws IOException {
        json.writeObjectFieldStart("columns");
        for (Table table : tables) {
            json.writeObjectFieldStart(table.id());
            for (Column column : table.columns()) {
                field(column.name(), Words.constant(column.type()));
            }
            json.writeEndObject();
        }
        json.writeEndObject();
    }

    private void table(Table table) throws IOException {
        OutputStream items = startItems(table.id());
        if (stack == null) {
            RowWriter.write(table, items, rows -> {
                var text = new JsonText(table.columns());
                rows.forEach(text::add);
                return text.take();
            });
        } else {
            stack.writeRows(table.id(), items);
        }
        json.writeEndArray();
    }

    private void findings() throws IOException {
        if (stack == null) {
            strings("findings", document.sections().findings(Integer.MAX_VALUE).toList());
        } else {
            stack.writeFindings(startItems("findings"));
            json.writeEndArray();
        }
    }

    /** Opens an array, and returns where to write its items as {@link JsonText} spells them. */
    private OutputStream startItems(String name) throws IOException {
        json.writeArrayFieldStart(name);
        json.flush();
        return new FilterOutputStream(out) {
            private int comma = 1;

            @Override
            public void write(byte[] items, int from, int length) throws IOException {
                if (length > 0) {
                    out.write(items, from + comma, length - comma);
                    comma = 0;
                }
            }
        };
    }

    private void field(String name, @Nullable String words) throws IOException {
        json.writeFieldName(name);
        value(words);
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
}
