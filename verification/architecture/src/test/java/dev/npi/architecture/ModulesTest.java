package dev.npi.architecture;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.w3c.dom.NodeList;

class ModulesTest {
    private static final Path ROOT = Path.of(System.getProperty("npi.root"));

    static List<String> published() throws Exception {
        return texts("pom.xml", "//modules/module").stream()
                .filter(module -> !module.contains("/") && !module.equals("npi-bom"))
                .toList();
    }

    static Stream<String> described() throws Exception {
        return published().stream().filter(module -> !module.equals("npi-spark"));
    }

    @Test
    void theBomNamesExactlyThePublishedModulesAtOneVersion() throws Exception {
        assertThat(texts("npi-bom/pom.xml", "//dependency/artifactId"))
                .containsExactlyInAnyOrderElementsOf(published());
        assertThat(texts("npi-bom/pom.xml", "//dependency/version")).containsOnly("${project.version}");
        assertThat(texts("npi-bom/pom.xml", "/project/version")).isEqualTo(texts("pom.xml", "/project/version"));
        assertThat(texts("npi-bom/pom.xml", "/project/parent")).isEmpty();
    }

    @Test
    void descriptorsMatchTheirSnapshot() throws Exception {
        String actual = described().map(ModulesTest::describe).collect(joining("\n"));
        Files.writeString(ROOT.resolve("verification/architecture/target/descriptors.txt"), actual);
        assertThat(actual)
                .as("If the change is meant, copy target/descriptors.txt over the snapshot")
                .isEqualTo(
                        Files.readString(ROOT.resolve("verification/architecture/src/test/resources/descriptors.txt")));
    }

    @ParameterizedTest
    @MethodSource("described")
    void providersAreDeclaredAlikeForTheClassPath(String module) throws IOException {
        Path services = ROOT.resolve(module).resolve("target/classes/META-INF/services");
        Map<String, List<String>> listed = new HashMap<>();
        for (File file : Objects.requireNonNullElse(services.toFile().listFiles(), new File[0])) {
            listed.put(file.getName(), Files.readAllLines(file.toPath()));
        }
        assertThat(descriptor(module).provides().stream()
                        .collect(Collectors.toMap(
                                ModuleDescriptor.Provides::service, ModuleDescriptor.Provides::providers)))
                .isEqualTo(listed);
    }

    private static ModuleDescriptor descriptor(String module) {
        return ModuleFinder.of(ROOT.resolve(module).resolve("target/classes"))
                .findAll()
                .iterator()
                .next()
                .descriptor();
    }

    private static String describe(String module) {
        ModuleDescriptor descriptor = descriptor(module);
        return Stream.of(
                        descriptor.requires().stream()
                                .filter(requires -> !requires.name().equals("java.base"))
                                .map(requires ->
                                        "requires " + requires.name() + " " + new TreeSet<>(requires.modifiers())),
                        descriptor.exports().stream().map(exports -> "exports " + exports),
                        descriptor.opens().stream().map(opens -> "opens " + opens),
                        descriptor.uses().stream().map(uses -> "uses " + uses),
                        descriptor.provides().stream().map(provides -> "provides " + provides))
                .flatMap(Stream::sorted)
                .map(line -> "  " + line.replace(" []", "") + "\n")
                .collect(joining("", descriptor.name() + "\n", ""));
    }

    private static List<String> texts(String pom, String path) throws Exception {
        var xml = DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(ROOT.resolve(pom).toFile());
        var nodes = (NodeList) XPathFactory.newDefaultInstance().newXPath().evaluate(path, xml, XPathConstants.NODESET);
        return IntStream.range(0, nodes.getLength())
                .mapToObj(i -> nodes.item(i).getTextContent())
                .toList();
    }
}
