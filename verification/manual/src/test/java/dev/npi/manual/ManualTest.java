package dev.npi.manual;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/** Runs what the README and the manual show. In a block of output, "..." stands for any text. */
@Execution(ExecutionMode.CONCURRENT)
class ManualTest {
    private static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();
    private static final String CLASS_PATH = System.getProperty("java.class.path");
    private static final Pattern PRINTED = Pattern.compile("System\\.out\\.print.*; // (.*)");
    private static final Pattern IMPORT = Pattern.compile("(?m)^import .*;\\n");
    private static final Pattern OPTION = Pattern.compile("(?<![\\w-])--[a-z][a-z-]*");

    @TempDir
    static Path scratch;

    /** It is written before any process starts, as one that inherited it while open would keep it from running. */
    @BeforeAll
    static void writeTheLauncher() throws IOException {
        Files.writeString(
                        scratch.resolve("npi"),
                        "#!/bin/sh\nexec '" + JAVA + "' -XX:TieredStopAtLevel=1 dev.npi.cli.Main \"$@\"\n")
                .toFile()
                .setExecutable(true);
    }

    /** Each page gets its own, so that pages can run side by side. */
    private static Path layOutACheckout() throws IOException {
        Path folder = Files.createTempDirectory(scratch, "checkout");
        Path examples = Files.createDirectory(folder.resolve("examples"));
        for (File data : Block.ROOT.resolve("examples").toFile().listFiles(File::isFile)) {
            Files.copy(data.toPath(), examples.resolve(data.getName()));
        }
        Files.createSymbolicLink(folder.resolve("npi"), scratch.resolve("npi"));
        return folder;
    }

    @TestFactory
    Stream<DynamicTest> commandsPrintWhatIsShown() throws IOException {
        return eachPage("console", (folder, text) -> {
            for (String shown : text.split("(?m)^\\$ ")) {
                if (!shown.isEmpty()) {
                    String[] parts = shown.split("\n", 2);
                    assertShown(run(folder, "sh", "-c", parts[0]), parts[1]);
                }
            }
        });
    }

    /** The blocks of a page are one program. A comment after a print statement is what it prints. */
    @TestFactory
    Stream<DynamicTest> javaPrintsWhatItsCommentsSay() throws IOException {
        return eachPage("java", (folder, code) -> {
            assertNamesItsModules(code);
            Files.writeString(folder.resolve("Page.java"), program(code));
            assertShown(
                    run(folder, JAVA, "-XX:TieredStopAtLevel=1", "-Dslf4j.internal.verbosity=ERROR", "Page.java"),
                    PRINTED.matcher(code)
                            .results()
                            .map(printed -> printed.group(1) + "\n")
                            .collect(joining()));
        });
    }

    @Test
    void excerptsAreInTheirFiles() throws IOException {
        for (Block block : Block.all(info -> info.startsWith("java "))) {
            assertThat(Files.readString(Block.ROOT.resolve(block.info().substring("java ".length()))))
                    .containsIgnoringWhitespaces(block.text());
        }
    }

    @Test
    void theManualHasEveryOptionAndNoOther() throws Exception {
        var reference = new StringBuilder();
        for (Path page : Block.pages()) {
            // The other pages also show the options of other programs.
            boolean onlyOurs = !page.getFileName().toString().matches("(README|java|performance|r-and-python)\\.md");
            reference.append(onlyOurs ? Files.readString(page) : "");
        }
        assertThat(options(reference.toString()))
                .isEqualTo(options(run(layOutACheckout(), "sh", "-c", "./npi completion | grep '_opts='")));
    }

    private interface PageCheck {
        void check(Path folder, String blocks) throws Exception;
    }

    private static Stream<DynamicTest> eachPage(String language, PageCheck check) throws IOException {
        return Block.all(language::equals).stream()
                .collect(Collectors.groupingBy(Block::page, TreeMap::new, Collectors.mapping(Block::text, joining())))
                .entrySet()
                .stream()
                .map(page -> DynamicTest.dynamicTest(
                        page.getKey().getFileName().toString(), () -> check.check(layOutACheckout(), page.getValue())));
    }

    /** A page must show all the imports that it needs. */
    private static String program(String code) {
        return IMPORT.matcher(code).results().map(line -> line.group()).collect(joining())
                + "class Page { public static void main(String[] args) throws Exception {\n"
                + IMPORT.matcher(code).replaceAll("") + "}}";
    }

    /** Every module brings core. */
    private static void assertNamesItsModules(String code) {
        String needs = code.lines().findFirst().orElseThrow().replace("-", "");
        assertThat(needs).startsWith("// Needs npi");
        Pattern.compile("import dev\\.npi\\.(?!core)(\\w+)")
                .matcher(code)
                .results()
                .forEach(module -> assertThat(needs).contains("npi" + module.group(1)));
    }

    private static Set<String> options(String text) {
        return OPTION.matcher(text)
                .results()
                .map(option -> option.group())
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private static void assertShown(String actual, String shown) {
        assertThat(actual)
                .matches(Pattern.compile(
                        Stream.of(shown.split("(?m)^\\.\\.\\.\\n|\\.\\.\\.", -1))
                                .map(Pattern::quote)
                                .collect(joining(".*")),
                        Pattern.DOTALL));
    }

    private static String run(Path folder, String... command) throws IOException, InterruptedException {
        var builder = new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
        builder.environment().put("CLASSPATH", CLASS_PATH);
        builder.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "NPI_PLUGINS"));
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(output).isEqualTo(output.startsWith("npi: ") ? 2 : 0);
        return output;
    }
}
