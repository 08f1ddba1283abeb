package dev.npi.cli;

import static com.google.common.base.Preconditions.checkArgument;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Splitter;
import com.google.common.base.Throwables;
import dev.npi.core.spi.Analysis;
import java.io.File;
import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;

/**
 * Loads the analyses of the jars in some folders. The jars share one class loader, so a plug-in's libraries can lie
 * beside it. Each jar's declarations are read here, because the service loader cannot say which jar it failed on.
 */
final class Plugins {
    private static final String SERVICE = Analysis.class.getName();

    private Plugins() {}

    static void load(String folders, BiConsumer<Analysis, Path> receiver) throws IOException {
        List<Path> jars = new ArrayList<>();
        for (String name :
                Splitter.on(File.pathSeparatorChar).omitEmptyStrings().split(folders)) {
            Path folder = Path.of(name);
            checkArgument(
                    Files.isDirectory(folder),
                    "NPI_PLUGINS names %s, which is not a folder. Correct it, or unset it.",
                    name);
            try (Stream<Path> files = Files.list(folder)) {
                // A sources jar has the list of services, and none of the classes.
                files.filter(file -> file.toString().endsWith(".jar")
                                && !file.toString().endsWith("-sources.jar"))
                        .sorted()
                        .forEach(jars::add);
            }
        }
        URL[] urls = new URL[jars.size()];
        for (int i = 0; i < urls.length; i++) {
            urls[i] = jars.get(i).toUri().toURL();
        }
        // It stays open, as the analyses load classes for as long as they run.
        var loader = new URLClassLoader(urls, Plugins.class.getClassLoader());
        for (Path jar : jars) {
            try {
                for (String provider : providers(jar)) {
                    receiver.accept(
                            loader.loadClass(provider)
                                    .asSubclass(Analysis.class)
                                    .getConstructor()
                                    .newInstance(),
                            jar);
                }
            } catch (IOException | ReflectiveOperationException | RuntimeException | LinkageError e) {
                Throwable cause = Throwables.getRootCause(e);
                String reason = cause instanceof IllegalArgumentException ? cause.getMessage() : cause.toString();
                throw new IllegalArgumentException(
                        "The plug-in " + jar + " cannot be used: " + reason + ". Fix it, or remove it.", e);
            }
        }
    }

    private static Set<String> providers(Path file) throws IOException {
        Set<String> providers = new LinkedHashSet<>();
        try (var jar = new JarFile(file.toFile())) {
            JarEntry services = jar.getJarEntry("META-INF/services/" + SERVICE);
            if (services != null) {
                new String(jar.getInputStream(services).readAllBytes(), UTF_8)
                        .lines()
                        .map(line -> line.replaceFirst("#.*", "").strip())
                        .filter(line -> !line.isEmpty())
                        .forEach(providers::add);
            }
            JarEntry descriptor = jar.getJarEntry("module-info.class");

            if (descriptor != null) {
                ModuleDescriptor.read(jar.getInputStream(descriptor)).provides().stream()
                        .filter(provides -> provides.service().equals(SERVICE))
                        .forEach(provides -> providers.addAll(provides.providers()));
            }
        }
        return providers;
    }
}
