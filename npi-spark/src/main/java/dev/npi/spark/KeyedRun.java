package dev.npi.spark;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.AbstractIterator;
import com.google.common.collect.Iterators;
import com.google.common.collect.PeekingIterator;
import com.google.common.collect.Streams;
import dev.npi.core.spi.Analysis;
import dev.npi.core.spi.Arguments;
import dev.npi.core.spi.Column;
import dev.npi.core.spi.FleetAnalysis;
import dev.npi.core.spi.Report;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** One analysis, run for every key. It travels to the executors, each of which makes its own instance. */
record KeyedRun(Class<? extends Analysis> type, Map<String, List<String>> arguments, String table, int maxDistinctTimes)
        implements Serializable {

    /** A key's report, or why it has none. */
    private record Answer(Row key, @Nullable Report report, String problem) {}

    /** A table's columns as JSON, or why a report does not have it. */
    private static final StructType SHAPE = StructType.fromDDL("fields string, refusal string");

    KeyedRun {
        // The caller's collections need not be serializable.
        Map<String, List<String>> copy = new HashMap<>();
        arguments.forEach((name, texts) -> copy.put(name, new ArrayList<>(texts)));
        arguments = copy;
    }

    Dataset<Row> on(Dataset<Row> rows, Mapping mapping) {
        Analysis analysis = instantiate();
        Arguments parsed = Arguments.parse(analysis.parameters(), arguments);
        var counts = new Counts(rows, mapping);
        int keys = mapping.keys.size();
        JavaRDD<Row> sorted = counts.byKey(analysis, running(analysis, parsed)).javaRDD();
        List<StructField> columns = tableFields(rows.sparkSession(), sorted, keys);
        List<StructField> fields = new ArrayList<>(counts.keyFields());
        fields.addAll(columns);
        fields.add(DataTypes.createStructField(Fleet.PROBLEM, DataTypes.StringType, true));
        Set<String> names = new HashSet<>();
        for (StructField field : fields) {
            checkArgument(
                    names.add(field.name().toLowerCase(Locale.ROOT)),
                    "The result would have two columns \"%s\". Rename that key column.",
                    field.name());
        }
        int width = columns.size();
        JavaRDD<Row> result = sorted.mapPartitions(partition -> Iterators.concat(Iterators.transform(
                answers(partition, keys),
                answer -> rows(requireNonNull(answer), width).iterator())));
        return rows.sparkSession().createDataFrame(result, DataTypes.createStructType(fields));
    }

    /**
     * Asks the first key that has a report. If none has, there are no columns to tell. The answer comes as a row of a
     * Dataset, which reaches the driver whatever serializer is set and whichever classes are registered with it.
     */
    private List<StructField> tableFields(SparkSession spark, JavaRDD<Row> sorted, int keys) {
        JavaRDD<Row> shapes = sorted.mapPartitions(partition -> Streams.stream(answers(partition, keys))
                .map(Answer::report)
                .filter(Objects::nonNull)
                .limit(1)
                .map(this::shape)
                .iterator());
        List<Row> first = spark.createDataFrame(shapes, SHAPE).takeAsList(1);
        if (first.isEmpty()) {
            return List.of();
        }
        Row shape = first.get(0);
        checkArgument(shape.isNullAt(1), "%s", shape.getString(1));
        return List.of(((StructType) DataType.fromJson(shape.getString(0))).fields());
    }

    private Row shape(Report report) {
        try {
            List<StructField> fields =
                    report.table(table).columns().stream().map(KeyedRun::field).toList();
            return RowFactory.create(DataTypes.createStructType(fields).json(), null);
        } catch (IllegalArgumentException e) {
            return RowFactory.create(null, String.valueOf(e.getMessage()));
        }
    }

    private Iterator<Answer> answers(Iterator<Row> partition, int keys) {
        Analysis analysis = instantiate();
        Arguments parsed = Arguments.parse(analysis.parameters(), arguments);
        PeekingIterator<Row> counts = Iterators.peekingIterator(partition);
        return new AbstractIterator<>() {
            @Override
            protected @Nullable Answer computeNext() {
                if (!counts.hasNext()) {
                    return endOfData();
                }
                Row key = key(requireNonNull(counts.peek()), keys);
                var data = new KeyData(
                        keys, maxDistinctTimes, !running(analysis, parsed).isEmpty());
                do {
                    data.add(requireNonNull(counts.next()));
                } while (counts.hasNext() && !Counts.startsKey(requireNonNull(counts.peek())));
                try {
                    return new Answer(key, analysis.run(data.build(), parsed), "");
                } catch (IllegalArgumentException e) {
                    return new Answer(key, null, String.valueOf(e.getMessage()));
                }
            }
        };
    }

    private static List<String> running(Analysis analysis, Arguments parsed) {
        return analysis instanceof FleetAnalysis ? parsed.all(FleetAnalysis.RUNNING) : List.of();
    }

    private List<Row> rows(Answer answer, int width) {
        String problem = answer.problem;
        if (answer.report != null) {
            try {
                List<Row> rows = answer.report
                        .table(table)
                        .rows()
                        .map(row -> row(answer.key, width, row::get, null))
                        .toList();
                if (!rows.isEmpty()) {
                    return rows;
                }
                problem = "The table \"" + table + "\" has no rows for this key.";
            } catch (IllegalArgumentException e) {
                problem = String.valueOf(e.getMessage());
            }
        }
        return List.of(row(answer.key, width, null, problem));
    }

    private static Row row(
            Row key, int width, @Nullable IntFunction<@Nullable Object> cells, @Nullable String problem) {
        @Nullable Object[] values = new Object[key.size() + width + 1];
        for (int i = 0; i < key.size(); i++) {
            values[i] = key.get(i);
        }
        for (int i = 0; cells != null && i < width; i++) {
            values[key.size() + i] = cells.apply(i);
        }
        values[values.length - 1] = problem;
        return RowFactory.create(values);
    }

    private static Row key(Row counts, int keys) {
        Object[] values = new Object[keys];
        Arrays.setAll(values, counts::get);
        return RowFactory.create(values);
    }

    private static StructField field(Column column) {
        DataType type = switch (column.type()) {
            case TEXT -> DataTypes.StringType;
            case BOOLEAN -> DataTypes.BooleanType;
            case COUNT -> DataTypes.LongType;
            case TIME, PROBABILITY, NUMBER -> DataTypes.DoubleType;
        };
        return DataTypes.createStructField(column.name(), type, true);
    }

    private Analysis instantiate() {
        try {
            return type.getConstructor().newInstance();
        } catch (ReflectiveOperationException e) {
            throw new IllegalArgumentException(
                    type.getName() + " must be public, with a public constructor that takes nothing.", e);
        }
    }
}
