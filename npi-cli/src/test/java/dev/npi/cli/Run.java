package dev.npi.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What one run of the command gave. */
record Run(int code, String out, String err) {
    static final Path EXAMPLES = Path.of(System.getProperty("npi.root"), "examples");
    static final Path RESOURCES = Path.of(System.getProperty("npi.root"), "npi-cli/src/test/resources");

    private static final Pattern WORD = Pattern.compile("(['\"])(.*?)\\1|(\\S+)", Pattern.DOTALL);

    /** Runs a command line. Quotes group words, and the name of an example or test file stands for its path. */
    static Run of(String command) {
        return of(command, "");
    }

    static Run of(String command, String input) {
        return of(command, input.getBytes(UTF_8), "", false);
    }

    static Run of(String command, byte[] input, String plugins, boolean terminal) {
        var out = new ByteArrayOutputStream();
        var err = new ByteArrayOutputStream();
        int code = new Npi(new Console(new ByteArrayInputStream(input), out, err, terminal, terminal), plugins)
                .run(words(command));
        return new Run(code, out.toString(UTF_8), err.toString(UTF_8));
    }

    /** Runs it in a process of its own, which is given a minute in case it hangs. */
    static Run forked(String command, Path scratch, String... javaOptions) throws IOException, InterruptedException {
        Path out = scratch.resolve("stdout");
        Path err = scratch.resolve("stderr");
        Process process = new ProcessBuilder(line(command, javaOptions))
                .redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start();
        process.waitFor(1, TimeUnit.MINUTES);
        return new Run(process.destroyForcibly().waitFor(), Files.readString(out), Files.readString(err));
    }

    /** Returns the words that start it in a process of its own. */
    static List<String> line(String command, String... javaOptions) {
        List<String> line = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        line.addAll(List.of(javaOptions));
        line.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
        line.addAll(List.of(words(command)));
        return line;
    }

    JsonNode json() throws IOException {
        assertThat(code).as(err).isZero();
        return new ObjectMapper().readTree(out);
    }

    void assertRefused(String message) {
        assertThat(err).containsIgnoringCase(message).doesNotContain("\tat ");
        assertThat(err.lines().count()).isLessThanOrEqualTo(2);
        assertThat(code).isEqualTo(Npi.REFUSED);
        assertThat(out).isEmpty();
    }

    private static String[] words(String command) {
        return WORD.matcher(command)
                .results()
                .map(word -> word.group(1) == null ? locate(word.group(3)) : word.group(2))
                .toArray(String[]::new);
    }

    private static String locate(String word) {
        return Stream.of(EXAMPLES, RESOURCES.resolve("figures"), RESOURCES.resolve("inputs"))
                .filter(folder -> word.matches("[\\w/-]+(\\.[a-z]+)+") && Files.exists(folder.resolve(word)))
                .map(folder -> folder.resolve(word).toString())
                .findFirst()
                .orElse(word);
    }
}
