package dev.npi.cli;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import com.google.common.collect.ImmutableMap;
import dev.npi.core.GroupedLifetimes;
import dev.npi.core.spi.NameKind;
import dev.npi.core.spi.Wording;
import dev.npi.core.spi.Words;
import dev.npi.io.LifetimeData;
import dev.npi.io.Role;
import dev.npi.report.Document;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The labels that were typed, sorted by the kind of name that each is for. A bare name that is of two kinds goes to the
 * kind that has more of the bare names, and to neither if that does not settle it.
 */
final class LabelOptions {
    private static final ImmutableMap<NameKind, String> PREFIXES =
            ImmutableMap.of(NameKind.GROUP, "group:", NameKind.MODE, "mode:", NameKind.SUBSET, "by:");

    /** Of the names typed, those that the data have. */
    private final Map<NameKind, Set<String>> known = new EnumMap<>(NameKind.class);

    private final Map<String, String> ofAnyKind = new LinkedHashMap<>();
    private final Map<NameKind, Map<String, String>> byKind = new EnumMap<>(NameKind.class);
    private final List<String> warnings = new ArrayList<>();

    LabelOptions(Map<String, String> typed, LifetimeData data) {
        if (typed.isEmpty()) {
            return;
        }
        PREFIXES.keySet()
                .forEach(kind -> known.put(
                        kind, names(kind, data).filter(typed::containsKey).collect(toSet())));
        Map<String, String> bare = new LinkedHashMap<>();
        typed.forEach((name, label) -> prefixed(name)
                .ifPresentOrElse(
                        kind -> {
                            String own = name.substring(prefix(kind).length()).strip();
                            checkArgument(
                                    of(kind).put(own, label) == null,
                                    "--label: \"%s\" has two labels. Give it one.",
                                    name);
                        },
                        () -> bare.put(name, label)));
        bare.forEach(this::addBare);
    }

    /** Gives the labels to a wording. */
    Wording addTo(Wording plain) {
        Wording wording = plain.withLabels(ofAnyKind);
        for (Map.Entry<NameKind, Map<String, String>> some : byKind.entrySet()) {
            wording = wording.withLabels(some.getKey(), some.getValue());
        }
        return wording;
    }

    /** Gives the labels, and any doubt about them, to a document. */
    void addTo(Document.Builder document) {
        document.labels(ofAnyKind);
        byKind.forEach(document::labels);
        warnings.forEach(document::warning);
    }

    /** A name in the data that merely looks prefixed is taken as it is. */
    private Optional<NameKind> prefixed(String name) {
        return PREFIXES.keySet().stream()
                .filter(kind -> name.startsWith(prefix(kind)) && kindsOf(name).isEmpty())
                .findFirst();
    }

    private void addBare(String name, String label) {
        List<NameKind> kinds = kindsOf(name);
        if (kinds.size() < 2) {
            ofAnyKind.put(name, label);
            return;
        }
        int most = kinds.stream().mapToInt(this::count).max().orElseThrow();
        List<NameKind> likeliest =
                kinds.stream().filter(kind -> count(kind) == most).toList();
        if (likeliest.size() == 1) {
            of(likeliest.get(0)).putIfAbsent(name, label);
        }
        warnings.add("--label: \"" + name + "\" is the name of a "
                + kinds.stream().map(Words::constant).collect(joining(" and of a ")) + ", "
                + (likeliest.size() == 1
                        ? "and was taken as the " + Words.constant(likeliest.get(0))
                        : "so its label was not used")
                + ". Say which: "
                + kinds.stream().map(kind -> prefix(kind) + name + "=" + label).collect(joining(" or ")) + ".");
    }

    private List<NameKind> kindsOf(String name) {
        return PREFIXES.keySet().stream()
                .filter(kind -> known.getOrDefault(kind, Set.of()).contains(name))
                .toList();
    }

    private int count(NameKind kind) {
        return known.getOrDefault(kind, Set.of()).size();
    }

    private Map<String, String> of(NameKind kind) {
        return byKind.computeIfAbsent(kind, any -> new LinkedHashMap<>());
    }

    private static String prefix(NameKind kind) {
        return PREFIXES.getOrDefault(kind, "");
    }

    /** Among very many subsets each is made when it is asked for, so a kind that the data cannot have is not sought. */
    private static Stream<String> names(NameKind kind, LifetimeData data) {
        Map<Role, String> columns = data.sources().get(0).columns();
        boolean plain = data.historySubsets().isEmpty();
        if (kind == NameKind.SUBSET) {
            return columns.containsKey(Role.BY)
                    ? (plain ? data.subsets() : data.historySubsets()).keySet().stream()
                    : Stream.empty();
        }
        if (!plain) {
            return data.historySubsets().values().stream()
                    .flatMap(subset -> kind == NameKind.MODE ? subset.modes().stream() : Stream.empty());
        }
        if (kind == NameKind.GROUP
                && !columns.containsKey(Role.GROUP)
                && data.sources().size() == 1) {
            return Stream.empty();
        }
        Stream<GroupedLifetimes> subsets = data.subsets().values().stream();
        return kind == NameKind.GROUP
                ? subsets.flatMap(subset -> subset.names().stream())
                : subsets.flatMap(subset -> subset.asMap().values().stream()).flatMap(group -> group.modes().stream());
    }
}
