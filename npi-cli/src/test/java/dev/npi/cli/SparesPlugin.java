package dev.npi.cli;

import dev.npi.core.GroupedLifetimes;
import dev.npi.core.spi.Analysis;
import dev.npi.core.spi.Arguments;
import dev.npi.core.spi.Column;
import dev.npi.core.spi.Parameter;
import dev.npi.core.spi.Parsers;
import dev.npi.core.spi.Report;
import dev.npi.core.spi.Row;
import dev.npi.core.spi.Table;
import dev.npi.core.spi.ValueKind;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.stream.Stream;

/** A plug-in of which the workbench knows nothing, and which can be told to misbehave. */
public final class SparesPlugin implements Analysis {
    private static final Parameter<String> PART = Parameter.single("part", "M", "The part to stock.", Parsers::name)
            .withKind(ValueKind.MODE)
            .required();
    private static final Parameter<Long> EACH = Parameter.single(
                    "each", "N", "Spares for each failure.", Parsers::count)
            .withDefault("1");
    private static final Parameter<Mishap> MISHAP =
            Parameter.choice("mishap", "What is to go wrong.", Mishap.class).rare();
    private static final Parameter<Path> PRICES = Parameter.single(
                    "prices", "FILE", "A path, of no stated kind.", Path::of)
            .rare();

    private enum Mishap {
        CRASH,
        HANG
    }

    @Override
    public String name() {
        return "spares";
    }

    @Override
    public String summary() {
        return "How many spares would have done?";
    }

    @Override
    public String example() {
        return "appliances.csv --part FM9";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(PART, EACH, MISHAP, PRICES);
    }

    @Override
    public Report run(GroupedLifetimes data, Arguments arguments) {
        arguments.get(MISHAP).ifPresent(mishap -> {
            switch (mishap) {
                case CRASH -> Runtime.getRuntime().halt(3);
                case HANG -> new Semaphore(0).acquireUninterruptibly();
            }
        });
        String part = arguments.get(PART).orElseThrow();
        long spares = data.pooled().failures(part) * arguments.get(EACH).orElse(1L);
        return Report.builder()
                .finding("Stock " + spares + " of " + part + ".")
                .table(Table.of("spares", "Spares", List.of(Column.count("spares")), () -> Stream.of(Row.of(spares))))
                .build();
    }
}
