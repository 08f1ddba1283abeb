import dev.npi.core.GroupedLifetimes;
import dev.npi.core.spi.Analysis;
import dev.npi.core.spi.Arguments;
import dev.npi.core.spi.Column;
import dev.npi.core.spi.IntervalChart;
import dev.npi.core.spi.Parameter;
import dev.npi.core.spi.Parsers;
import dev.npi.core.spi.Report;
import dev.npi.core.spi.Row;
import dev.npi.core.spi.Table;
import java.util.List;
import java.util.stream.Stream;

/** A plug-in for the tests of both packages. It returns its options as it got them, and cells of every kind. */
public final class Echo implements Analysis {
    private static final List<Parameter<?>> PARAMETERS = List.of(
            Parameter.flag("a-flag", "A flag."),
            Parameter.single("in", "TEXT", "One value, named like a keyword.", Parsers::name),
            Parameter.single("snake_case", "TEXT", "One value, named with an underscore.", Parsers::name),
            Parameter.list("names", "N,...", "A list.", Parsers::name),
            Parameter.repeatable("range", "A,B", "Lists that stay apart.", Parsers::list),
            Parameter.repeatable("sets", "NAME=N,...", "A name with a list.", Parsers.assignment(Parsers::list)),
            Parameter.list("costs", "NAME=C,...", "Names with one value each.", Parsers.assignment(Parsers::name)),
            Parameter.document("script", "A long text.", (text, source) -> text),
            Parameter.single("draw", "NAME", "Adds a chart, with a bar of this name.", Parsers::name),
            Parameter.list("warn", "TEXT,...", "Warnings to give.", Parsers::name));
    private static final List<Column> KINDS = List.of(
            Column.text("label"), Column.flag("flag"), Column.count("count"), Column.time("time"), Column.number("number"));

    @Override
    public String name() {
        return "echo";
    }

    @Override
    public String summary() {
        return "What arrived?";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return PARAMETERS;
    }

    @Override
    public Report run(GroupedLifetimes data, Arguments arguments) {
        List<Row> options = PARAMETERS.stream()
                .flatMap(option -> arguments.all(option).stream().map(value -> Row.of(option.name(), value.toString())))
                .toList();
        List<Row> kinds = List.of(
                Row.of("Inf", true, 1L << 53, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY),
                Row.of("1", false, 0, 0.1 + 0.2, 1e20),
                Row.of(null, null, null, null, null));
        Report.Builder report = Report.builder();
        options.stream()
                .filter(option -> "draw".equals(option.get(0)))
                .map(option -> new IntervalChart.Bar((String) option.get(1), 2, 5))
                .forEach(bar -> report.chart(IntervalChart.of("bar", "A plug-in's chart", "Cost", () -> Stream.of(bar))));
        return report
                .finding("<b>Text</b> stays ``` text.")
                .warnings(() -> options.stream()
                        .filter(option -> "warn".equals(option.get(0)))
                        .map(option -> (String) option.get(1))
                        .toList())
                .table(Table.of("options", "Options", List.of(Column.text("name"), Column.text("value")), options::stream))
                .table(Table.of("kinds", "Kinds", KINDS, kinds::stream))
                .table(Table.of("empty", "Empty", KINDS, Stream::empty))
                .build();
    }
}
