package dev.npi.compatibility;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.tools.ToolProvider;

/** The command and the jars of one commit, as its zip has them. */
final class Build {
    static final Build TODAY = new Build(Path.of(System.getProperty("npi.root")), "today");
    static final Build RELEASED = new Build(TODAY.tree.resolve("target/api-base/tree"), "released");

    private static final Pattern OPTION = Pattern.compile("(?m)^ +(?:-\\w, )?--([a-z-]+)");
    private static final Pattern COMMAND = Pattern.compile("(?m)^  ([a-z][a-z-]*) ");

    final Path tree;
    final List<Path> jars = new ArrayList<>();
    private final ClassLoader loader;

    /** What one run gave. */
    record Result(int code, String out, String err) {
        JsonNode json() throws IOException {
            assertThat(code).as(err).isZero();
            return new ObjectMapper().readTree(out);
        }
    }

    private Build(Path tree, String name) {
        this.tree = tree;
        try (var zips = Files.newDirectoryStream(tree.resolve("npi-cli/target"), "npi-*.zip");
                var zip = new ZipFile(zips.iterator().next().toFile())) {
            Path lib = Files.createDirectories(Path.of("target", name).toAbsolutePath());
            List<URL> urls = new ArrayList<>();
            for (ZipEntry entry :
                    zip.stream().filter(one -> one.getName().endsWith(".jar")).toList()) {
                Path jar = lib.resolve(Path.of(entry.getName()).getFileName());
                Files.copy(zip.getInputStream(entry), jar, StandardCopyOption.REPLACE_EXISTING);
                jars.add(jar);
                urls.add(jar.toUri().toURL());
            }
            loader = new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Result run(String... arguments) {
        return run("", "", List.of(arguments));
    }

    /** Runs the command in this process, as thousands of processes would take many minutes. */
    Result run(String input, String plugins, List<String> arguments) {
        var out = new ByteArrayOutputStream();
        var err = new ByteArrayOutputStream();
        ClassLoader ours = Thread.currentThread().getContextClassLoader();
        Thread.currentThread().setContextClassLoader(loader);
        try {
            Object console = create("Console", new ByteArrayInputStream(input.getBytes(UTF_8)), out, err, false, false);
            Object npi = create("Npi", console, plugins);
            Method run = npi.getClass().getDeclaredMethod("run", String[].class);
            run.setAccessible(true);
            int code = (int) run.invoke(npi, (Object) arguments.toArray(String[]::new));
            return new Result(code, out.toString(UTF_8), err.toString(UTF_8));
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        } finally {
            Thread.currentThread().setContextClassLoader(ours);
        }
    }

    Set<String> commands() {
        return found(COMMAND, run("--help").out());
    }

    Set<String> options(String command) {
        return found(OPTION, run(command, "--help").out());
    }

    /** Compiles sources against these jars. */
    void compile(List<Path> sources, Path classes) {
        var messages = new ByteArrayOutputStream();
        Stream<String> options = Stream.of(
                "-proc:none", "-encoding", "UTF-8", "-d", classes.toString(), "-cp", classPath(jars.stream()));
        String[] arguments =
                Stream.concat(options, sources.stream().map(Path::toString)).toArray(String[]::new);
        int code = ToolProvider.getSystemJavaCompiler().run(null, messages, messages, arguments);
        assertThat(code).as(messages.toString(UTF_8)).isZero();
    }

    static String classPath(Stream<Path> entries) {
        return entries.map(Path::toString).collect(joining(File.pathSeparator));
    }

    /** Returns the files in and below some folders of the commit, in order. */
    List<Path> files(Predicate<String> name, String... folders) throws IOException {
        List<Path> found = new ArrayList<>();
        for (String folder : folders) {
            try (Stream<Path> files = Files.walk(tree.resolve(folder))) {
                files.filter(file -> Files.isRegularFile(file)
                                && name.test(file.getFileName().toString()))
                        .sorted()
                        .forEach(found::add);
            }
        }
        assertThat(found).isNotEmpty();
        return found;
    }

    private Object create(String name, Object... arguments) throws ReflectiveOperationException {
        Constructor<?> constructor = loader.loadClass("dev.npi.cli." + name).getDeclaredConstructors()[0];
        constructor.setAccessible(true);
        return constructor.newInstance(arguments);
    }

    private static Set<String> found(Pattern pattern, String text) {
        Set<String> found = pattern.matcher(text)
                .results()
                .map(match -> match.group(1))
                .collect(Collectors.toCollection(TreeSet::new));
        assertThat(found).as(text).isNotEmpty();
        return found;
    }
}
