package dev.npi.compatibility;

import static dev.npi.compatibility.Build.RELEASED;
import static dev.npi.compatibility.Build.TODAY;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.lang.module.ModuleFinder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Programs compiled against the release print the same on today's jars. */
class ProgramsTest {
    private static final Pattern JAVA_BLOCK = Pattern.compile("^```java\\n((?s:.*?))^```$", Pattern.MULTILINE);

    @TempDir
    Path folder;

    /** A job that was packed by the released Spark example has our jars, Guava and SLF4J, and no later library. */
    @Test
    void theReleasedExampleRunsWithTheLibrariesThatItHad() throws Exception {
        RELEASED.compile(RELEASED.files("Pumps.java"::equals, "examples/consumer"), folder);
        assertSameOutput("com.example.consumer.Pumps", "(npi|guava|failureaccess|slf4j).*");
    }

    /** Spark asks an analysis for one table, and for no sentence. */
    @Test
    void theReleasedTablesNeedNoLaterLibrary() throws Exception {
        String source = """
                import dev.npi.core.*;
                import dev.npi.core.spi.*;
                import java.util.*;

                public class Tables {
                    public static void main(String[] args) {
                        Lifetimes sample = Lifetimes.builder().failed(1, "a", 5).failed(2, "b").censored(3).build();
                        var data = GroupedLifetimes.of(Map.of("x", sample, "y", sample.stoppedAt(1)));
                        Map<String, Analysis> all = new HashMap<>();
                        ServiceLoader.load(Analysis.class).forEach(found -> all.put(found.name(), found));
                        for (String name : List.of("survival", "risks", "combine", "pool", "compare", "precedence")) {
                            Report report = all.get(name).run(data, Arguments.parse(all.get(name).parameters(), Map.of()));
                            System.out.println(report.mainTable().rows().toList().size());
                        }
                    }
                }
                """;
        RELEASED.compile(List.of(Files.writeString(folder.resolve("Tables.java"), source)), folder);
        assertSameOutput("Tables", "(npi|guava|failureaccess|slf4j).*");
    }

    @Test
    void theProgramsOfTheReleasedManualRun() throws Exception {
        Path examples = Files.createDirectory(folder.resolve("examples"));
        for (Path data : RELEASED.files(name -> name.endsWith(".csv"), "examples")) {
            Files.copy(data, examples.resolve(data.getFileName()));
        }
        var program = new StringBuilder("import java.nio.file.*; import java.util.*;\n");
        RELEASED.jars.stream()
                .filter(jar -> jar.getFileName().toString().startsWith("npi-"))
                .flatMap(jar -> ModuleFinder.of(jar).findAll().stream())
                .flatMap(module -> module.descriptor().exports().stream())
                .forEach(exports -> program.append("import " + exports.source() + ".*;\n"));
        program.append("public class Manual { public static void main(String[] args) throws Exception {\n");
        for (Path page : RELEASED.files(name -> name.endsWith(".md"), "README.md", "docs")) {
            program.append(JAVA_BLOCK
                    .matcher(Files.readString(page))
                    .results()
                    .map(block -> block.group(1).replaceAll("(?m)^import .*", ""))
                    .collect(joining("", "{\n", "}\n")));
        }
        RELEASED.compile(List.of(Files.writeString(folder.resolve("Manual.java"), program + "}}")), folder);
        assertSameOutput("Manual", ".*");
    }

    private void assertSameOutput(String main, String jarNames) throws Exception {
        assertThat(output(TODAY, main, jarNames)).isNotBlank().isEqualTo(output(RELEASED, main, jarNames));
    }

    private String output(Build build, String main, String jarNames) throws Exception {
        Stream<Path> jars =
                build.jars.stream().filter(jar -> jar.getFileName().toString().matches(jarNames));
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        String classPath = Build.classPath(Stream.concat(Stream.of(folder), jars));
        Process process = new ProcessBuilder(java, "-Djava.awt.headless=true", "-cp", classPath, main)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output;
    }
}
