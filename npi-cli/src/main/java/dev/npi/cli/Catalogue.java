package dev.npi.cli;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import dev.npi.core.spi.Analysis;
import dev.npi.core.spi.Parameter;
import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** The analyses that the command offers: its own, and those of plug-in jars. */
final class Catalogue {
    private static final Pattern NAME = Pattern.compile("[a-z][a-z0-9-]*");
    private static final Pattern OURS = Pattern.compile("dev\\.npi\\.\\w+\\.internal\\.\\w+");

    private final Map<String, Analysis> analyses = new TreeMap<>();
    /** The jar of each plug-in's analysis. */
    private final Map<String, String> origins = new HashMap<>();

    private Catalogue() {}

    /**
     * Returns the analyses by name.
     *
     * @param pluginFolders folders of jars, parted as on a class path
     */
    static Map<String, Analysis> load(String pluginFolders) throws IOException {
        var catalogue = new Catalogue();
        for (Analysis analysis : ServiceLoader.load(Analysis.class)) {
            if (isOurs(analysis.getClass())) {
                catalogue.analyses.putIfAbsent(analysis.name(), analysis);
            } else {
                catalogue.add(analysis, analysis.getClass().getName());
            }
        }
        if (!pluginFolders.isBlank()) {
            Plugins.load(pluginFolders, (analysis, jar) -> catalogue.add(analysis, jar.toString()));
        }
        return catalogue.analyses;
    }

    /** Says whether the class path has no analyses but ours. It starts none of them. */
    static boolean isAllOurs() {
        try {
            return ServiceLoader.load(Analysis.class).stream().allMatch(provider -> isOurs(provider.type()));
        } catch (ServiceConfigurationError | LinkageError e) {
            // Loading them will report it.
            return false;
        }
    }

    private static boolean isOurs(Class<?> analysis) {
        return OURS.matcher(analysis.getName()).matches();
    }

    /** Adds an analysis that is not ours. It replaces one of ours, unless the name is reserved. */
    private void add(Analysis analysis, String origin) {
        String name = analysis.name();
        checkArgument(
                NAME.matcher(name).matches(), "its name \"%s\" must be lower-case letters, digits and hyphens", name);
        String earlier = ReservedNames.COMMANDS.contains(name) ? "npi itself" : origins.putIfAbsent(name, origin);
        checkArgument(earlier == null, "it has an analysis \"%s\", and so has %s", name, earlier);
        requireNonNull(analysis.summary(), "no summary");
        requireNonNull(analysis.example(), "no example");
        Set<String> taken = new HashSet<>(ReservedNames.OPTIONS);
        for (Parameter<?> parameter : TextFiles.offeredBy(analysis)) {
            checkArgument(taken.add(parameter.name()), "its option --%s is taken", parameter.name());
        }
        analyses.put(name, analysis);
    }
}
