package dev.npi.report.internal.picture;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import dev.npi.core.GroupedLifetimes;
import dev.npi.core.spi.BandChart;
import dev.npi.core.spi.NameKind;
import dev.npi.core.spi.SurvivalChart;
import dev.npi.report.internal.content.Names;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Decides which series share a plot. Up to four names are told apart by their looks; failing that, up to four subsets
 * are; and whatever else differs gets a panel of its own.
 */
final class Arrangement {
    static final int MAX_PANELS = 24;
    static final int PANELS_IN_BRIEF = 4;

    /**
     * A series of the chart of one subset.
     *
     * @param panel the panel that the chart itself puts it in, or ""
     * @param name its name there
     */
    record Member(Part part, String series, String panel, String name) {}

    /** The members of one plot, and the series that stands behind them in grey. */
    record Group(String heading, List<Member> members, Optional<Member> baseline) {}

    private enum Looks {
        BY_NAME,
        BY_SUBSET,
        ALIKE
    }

    private final Names names;
    private final List<Part> parts;
    private final List<Member> members;
    private final List<String> memberNames;
    private final NameKind kind;
    private final boolean baseline;
    private final Looks looks;

    Arrangement(List<Part> parts, Names names) {
        this.parts = parts;
        this.names = names;
        members = parts.stream().flatMap(Arrangement::members).toList();
        memberNames = members.stream().map(Member::name).distinct().toList();
        kind = names.kind(parts.get(0).chart().names(), memberNames);
        baseline = parts.get(0).chart() instanceof SurvivalChart survival && survival.hasBaseline();
        // A mark, a title or a caption of one subset would seem to hold for the others in its plot.
        boolean subsetsMix = parts.size() > 1
                && Style.fitOnePlot(parts.size(), false)
                && !baseline
                && parts.stream().allMatch(part -> part.caption().isEmpty() && !part.needsOuterBand())
                && Part.shareTitle(parts)
                && parts.stream()
                                .map(part -> List.of(part.levels(), part.moments()))
                                .distinct()
                                .count()
                        == 1;
        if (memberNames.size() > 1 && Style.fitOnePlot(memberNames.size(), baseline)) {
            looks = Looks.BY_NAME;
        } else {
            looks = subsetsMix ? Looks.BY_SUBSET : Looks.ALIKE;
        }
    }

    /** Returns all the plots, the most important first. */
    List<Group> groups() {
        Map<List<String>, List<Member>> byPlot = members.stream()
                .filter(member -> !standsBehind(member))
                .collect(groupingBy(
                        member -> List.of(
                                looks == Looks.BY_SUBSET ? "" : member.part.subset(),
                                member.panel,
                                looks == Looks.BY_NAME ? "" : member.name),
                        LinkedHashMap::new,
                        toList()));
        List<Group> groups = new ArrayList<>();
        NameKind panelKind = names.kind(
                parts.get(0).chart().panelNames(),
                members.stream().map(Member::panel).distinct().toList());
        for (List<Member> together : byPlot.values()) {
            Member first = together.get(0);
            String heading = Stream.of(
                            looks == Looks.BY_SUBSET ? "" : first.part.heading(parts, names),
                            first.panel.isEmpty() ? "" : names.heading(panelKind, first.panel),
                            looks == Looks.BY_NAME || memberNames.size() == 1 ? "" : names.heading(kind, first.name))
                    .filter(words -> !words.isEmpty())
                    .collect(joining(", "));
            groups.add(new Group(
                    heading,
                    together,
                    members(first.part).limit(1).filter(this::standsBehind).findAny()));
        }
        return groups;
    }

    /** Returns the names that the legend gives to the looks. There are none if all series look alike. */
    List<String> lookNames() {
        return switch (looks) {
            case BY_NAME -> memberNames.stream().map(this::shown).toList();
            case BY_SUBSET ->
                parts.stream()
                        .map(part -> names.shown(NameKind.SUBSET, part.subset()))
                        .toList();
            case ALIKE -> List.of();
        };
    }

    /** Returns the label of a member's name. */
    String shown(String name) {
        return names.shown(kind, name);
    }

    int look(Member member) {
        return switch (looks) {
            case BY_NAME -> memberNames.indexOf(member.name);
            case BY_SUBSET -> parts.indexOf(member.part);
            case ALIKE -> 0;
        };
    }

    /** Returns the column of the data that the looks stand for, if there is one. */
    Optional<String> column() {
        return switch (looks) {
            case BY_NAME -> names.column(kind);
            case BY_SUBSET -> names.subsetColumn();
            case ALIKE -> Optional.empty();
        };
    }

    /** Returns the one name that all series have, if it says anything. */
    Optional<String> commonName() {
        return memberNames.size() == 1
                        && !memberNames.contains(GroupedLifetimes.ALL)
                        && !(kind == NameKind.WORDS
                                && parts.get(0).chart().title().endsWith(" " + memberNames.get(0)))
                ? Optional.of(names.heading(kind, memberNames.get(0)))
                : Optional.empty();
    }

    private boolean standsBehind(Member member) {
        return baseline
                && looks == Looks.ALIKE
                && member.part.series().size() > 1
                && member.series.equals(member.part.series().get(0));
    }

    private static Stream<Member> members(Part part) {
        return part.series().stream().map(series -> {
            BandChart.Place place = part.place(series);
            return new Member(part, series, place.panel(), place.name());
        });
    }
}
