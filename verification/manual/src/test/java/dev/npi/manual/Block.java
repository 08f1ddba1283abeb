package dev.npi.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A fenced block of a page.
 *
 * @param info what follows the opening fence: a language, and for an excerpt the file that it is from
 */
record Block(Path page, String info, String text) {
    static final Path ROOT = Path.of(System.getProperty("npi.root"));

    private static final Pattern FENCED = Pattern.compile("^```(.*)\\n((?s:.*?))^```$", Pattern.MULTILINE);

    static List<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.list(ROOT.resolve("docs"))) {
            return Stream.concat(
                            Stream.of(ROOT.resolve("README.md")),
                            docs.filter(file -> file.toString().endsWith(".md")).sorted())
                    .toList();
        }
    }

    static List<Block> all(Predicate<String> info) throws IOException {
        List<Block> blocks = new ArrayList<>();
        for (Path page : pages()) {
            FENCED.matcher(Files.readString(page))
                    .results()
                    .filter(fenced -> info.test(fenced.group(1)))
                    .forEach(fenced -> blocks.add(new Block(page, fenced.group(1), fenced.group(2))));
        }
        assertThat(blocks).isNotEmpty();
        return blocks;
    }
}
