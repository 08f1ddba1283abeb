package dev.npi.compatibility;

import static dev.npi.compatibility.Build.RELEASED;
import static dev.npi.compatibility.Build.TODAY;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.collect.Sets;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Plug-ins compiled against the release answer the same today, even if they use every name that came later. */
class PluginsTest {
    private static final String DATA =
            TODAY.tree.resolve("examples/appliances.csv").toString();

    /** It has a curve, and says what each of its options was given. */
    private static final String SQUATTER = """
            import dev.npi.core.*;
            import dev.npi.core.spi.*;
            import java.util.*;
            import java.util.stream.*;

            public class Squatter%d implements Analysis {
                final List<Parameter<String>> own = Stream.of("%s".split(","))
                        .map(name -> Parameter.single(name, "X", "Its own.", Parsers::name)).toList();
                final boolean early = %b;

                public String name() { return "%s"; }
                public String summary() { return "Was here first."; }
                public List<Parameter<?>> parameters() {
                    return early ? SurvivalSection.parametersWith(own.toArray(Parameter<?>[]::new))
                            : Stream.concat(SurvivalSection.parametersWith().stream(), own.stream()).toList();
                }
                public Report run(GroupedLifetimes data, Arguments arguments) {
                    Report.Builder report = Report.builder();
                    var section = SurvivalSection.of(
                            Map.of("all", NextLifetime.of(data.pooled()).survival()), data.pooled(), arguments);
                    section.addFindings(report);
                    if (early) section.addTables(report, Table.Prominence.SUMMARY);
                    for (String id : "%s".split(",")) {
                        report.table(Table.of(id, "Its own", List.of(Column.text("given")),
                                () -> own.stream().map(option -> Row.of(arguments.get(option).orElse("nothing")))));
                    }
                    if (!early) section.addTables(report, Table.Prominence.SUMMARY);
                    return report.build();
                }
            }
            """;

    @TempDir
    Path folder;

    @Test
    void theReleasedExampleRuns() throws IOException {
        install(
                RELEASED.files(name -> name.matches("[A-Z].*java"), "examples/extension"),
                List.of("com.example.cost.CostAnalysis"));
        assertSameAnswer(List.of("cost", DATA, "--cost", "FM9=120,FM6=45", "--otherwise", "20", "--format", "json"));
    }

    @Test
    void aPluginKeepsEveryNameThatTheReleaseLeftFree() throws IOException {
        List<String> commands = free(TODAY.commands(), RELEASED.commands(), "mine", "mine-too");
        List<String> options = free(TODAY.options("survival"), RELEASED.options("survival"), "mine");
        List<String> tables = free(tables(TODAY), tables(RELEASED), "mine");
        List<Path> sources = new ArrayList<>();
        List<String> providers = new ArrayList<>();
        for (int i = 0; i < commands.size(); i++) {
            providers.add("Squatter" + i);
            String source = SQUATTER.formatted(
                    i, String.join(",", options), i % 2 == 0, commands.get(i), String.join(",", tables));
            sources.add(Files.writeString(folder.resolve("Squatter" + i + ".java"), source));
        }
        install(sources, providers);
        assertThat(TODAY.run("", folder.toString(), List.of("--help")).out().split("Was here first"))
                .hasSize(commands.size() + 1);
        for (String name : commands) {
            List<String> command = new ArrayList<>(List.of(name, DATA, "--at", "1000", "--format", "json"));
            assertSameAnswer(command);
            options.forEach(option -> command.addAll(List.of("--" + option, "any " + option)));
            assertSameAnswer(command);
        }
    }

    private static List<String> free(Set<String> today, Set<String> released, String... neverOurs) {
        return Stream.concat(Sets.difference(today, released).stream(), Stream.of(neverOurs))
                .toList();
    }

    private static Set<String> tables(Build build) throws IOException {
        JsonNode tables = build.run("survival", DATA, "--format", "json").json().get("tables");
        return tables.propertyStream().map(Map.Entry::getKey).collect(Collectors.toSet());
    }

    private void assertSameAnswer(List<String> command) throws IOException {
        assertThat(Differences.between(
                        RELEASED.run("", folder.toString(), command).json(),
                        TODAY.run("", folder.toString(), command).json()))
                .as("%s", command)
                .isEmpty();
    }

    private void install(List<Path> sources, List<String> providers) throws IOException {
        Path classes = Files.createDirectories(folder.resolve("classes/META-INF/services"))
                .getParent()
                .getParent();
        RELEASED.compile(sources, classes);
        Files.write(classes.resolve("META-INF/services/dev.npi.core.spi.Analysis"), providers);
        try (var jar = new JarOutputStream(Files.newOutputStream(folder.resolve("plugin.jar")));
                Stream<Path> files = Files.walk(classes)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                jar.putNextEntry(new JarEntry(classes.relativize(file).toString()));
                Files.copy(file, jar);
            }
        }
    }
}
