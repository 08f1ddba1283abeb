package dev.npi.report.internal.picture;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNullElse;

import dev.npi.core.spi.BandChart;
import dev.npi.core.spi.Chart;
import dev.npi.core.spi.IntervalChart;
import dev.npi.core.spi.SurvivalChart;
import dev.npi.report.internal.content.Contents;
import dev.npi.report.internal.content.Sections.Section;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;

/** The charts of a document under the user's settings. Each is worked out once, in however many formats it is written. */
final class Charts {
    /**
     * A chart, and where it is to stand.
     *
     * @param amongOthers whether it takes only the settings that several charts can share
     * @param brief whether it is cut to what fits the first page
     */
    record Request(String id, boolean amongOthers, boolean brief) {}

    private final Contents document;
    private final Settings settings;
    private final Map<Request, Picture> pictures = new ConcurrentHashMap<>();

    Charts(Contents document, Settings settings) {
        this.document = document;
        this.settings = settings;
    }

    /** Checks that the settings suit a chart. */
    void check(String id) {
        Chart chart = first(id);
        checkArgument(
                suitsFailedShare(chart),
                "%s is for survival curves, which the chart \"%s\" does not show.%s",
                settings.failedShare ? "--failed-share" : "--scale weibull",
                id,
                others(SurvivalChart.class::isInstance));
        checkArgument(
                suitsCurves(chart),
                "%s is for curves, and the chart \"%s\" has bars.%s",
                settings.layers != null ? "--layers" : settings.yRange == null ? "--scale" : "--y-range",
                id,
                others(other -> !(other instanceof IntervalChart)));
    }

    boolean suits(String id) {
        return suitsFailedShare(first(id)) && suitsCurves(first(id));
    }

    /** Says whether a chart has more panels or bars than fit the first page. */
    boolean isLong(String id) {
        List<Section> sections = sections(id);
        if (sections.size() > Arrangement.PANELS_IN_BRIEF) {
            return true;
        }
        List<Part> parts = parts(sections, id);
        return parts.get(0).chart() instanceof IntervalChart
                ? parts.stream()
                        .anyMatch(part -> ((IntervalChart) part.chart()).bars().count()
                                > IntervalPicture.BARS_IN_BRIEF / parts.size())
                : new Arrangement(parts, document.names()).groups().size() > Arrangement.PANELS_IN_BRIEF;
    }

    Picture picture(Request request) {
        return pictures.computeIfAbsent(request, this::workOut);
    }

    private Picture workOut(Request request) {
        List<Section> all = sections(request.id);
        int most = request.brief ? Arrangement.PANELS_IN_BRIEF : Arrangement.MAX_PANELS;
        List<Part> parts = parts(all.subList(0, Math.min(most, all.size())), request.id);
        Chart chart = parts.get(0).chart();
        Settings own = (request.amongOthers ? amongOthers(chart) : settings).with(copy -> copy.brief = request.brief);
        String title = requireNonNullElse(
                own.title,
                own.showsFailedShare()
                        ? Part.title(parts).replaceFirst("^Survival\\b", "Risk of failure")
                        : Part.title(parts));
        var heading = new Heading(
                request.id,
                title,
                parts.size() == 1 ? parts.get(0).caption() : "",
                title.isEmpty() ? chart.title() : title,
                all.size() - parts.size());
        return chart instanceof IntervalChart
                ? new IntervalPicture(heading, parts, document.names(), own)
                : new BandPicture(
                        heading,
                        Bands.of(parts, document.names(), own),
                        Captions.of(chart, document.timeLabel(), own),
                        own.xRange == null && isOverTime(chart));
    }

    /** Of several charts, those over time share the settings of that axis, and survival curves the failed share. */
    private Settings amongOthers(Chart chart) {
        return new Settings().with(own -> {
            if (isOverTime(chart)) {
                own.xLabel = settings.xLabel;
                own.xRange = settings.xRange;
                own.scale = settings.scale == Scale.LINEAR ? Scale.LINEAR : Scale.LOG;
                own.layers = settings.layers;
            }
            if (chart instanceof SurvivalChart) {
                own.scale = settings.scale;
                own.failedShare = settings.failedShare;
            }
        });
    }

    private boolean isOverTime(Chart chart) {
        return chart instanceof SurvivalChart
                || (chart instanceof BandChart bands
                        && bands.acrossLabel(document.timeLabel()).equals(document.timeLabel()));
    }

    private boolean suitsFailedShare(Chart chart) {
        return chart instanceof SurvivalChart || !settings.showsFailedShare();
    }

    private boolean suitsCurves(Chart chart) {
        return !(chart instanceof IntervalChart)
                || (settings.scale == Scale.LINEAR && settings.yRange == null && settings.layers == null);
    }

    private List<Section> sections(String id) {
        return Part.inOrder(
                document.sections().all().stream()
                        .filter(section -> section.report().chartIds().contains(id))
                        .toList(),
                Section::value);
    }

    private static List<Part> parts(List<Section> sections, String id) {
        return sections.stream()
                .map(section -> new Part(
                        section.value(),
                        chart(section, id),
                        section.report().caption(id).orElse("")))
                .toList();
    }

    private Chart first(String id) {
        return chart(sections(id).get(0), id);
    }

    private static Chart chart(Section section, String id) {
        return section.report().charts().get(section.report().chartIds().indexOf(id));
    }

    private String others(Predicate<Chart> suitable) {
        List<String> ids = document.sections().chartIds().stream()
                .filter(id -> suitable.test(first(id)))
                .toList();
        return ids.isEmpty() ? " Leave it out." : " Add --chart with one of: " + String.join(", ", ids) + ".";
    }
}
