package dev.npi.report.internal.picture;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNullElse;

import dev.npi.core.spi.BandChart;
import dev.npi.core.spi.Chart;
import dev.npi.core.spi.IntervalChart;
import dev.npi.core.spi.SurvivalChart;
import dev.npi.core.spi.Words;
import dev.npi.report.internal.content.Contents;
import dev.npi.report.internal.content.Safe;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;

/** The way from a document to its pictures. Each is worked out once, in however many formats it is written. */
public final class Pictures {
    private static final int WIDE = 760;
    private static final int NARROW = 380;

    /** A chart as two {@code svg} elements, as one scaled down to a phone would be too small to read. */
    public record OnPage(String wide, String narrow) {}

    private record Request(String id, boolean amongOthers) {}

    private final Contents document;
    private final Settings settings;
    private final Map<Request, Picture> pictures = new ConcurrentHashMap<>();

    public Pictures(Contents document, Settings settings) {
        this.document = document;
        this.settings = settings;
    }

    /** Checks that the settings suit the one chart of a picture file. */
    public void check() {
        String id = document.onlyChart();
        Chart chart = parts(id).get(0).chart();
        checkArgument(
                chart instanceof SurvivalChart || !settings.showsFailedShare(),
                "%s is for survival curves, which the chart \"%s\" does not show.%s",
                settings.failedShare ? "--failed-share" : "--scale weibull",
                id,
                others(SurvivalChart.class::isInstance));
        checkArgument(
                !(chart instanceof IntervalChart) || (settings.scale == Scale.LINEAR && settings.yRange == null),
                "%s is for curves, and the chart \"%s\" has bars.%s",
                settings.yRange == null ? "--scale" : "--y-range",
                id,
                others(other -> !(other instanceof IntervalChart)));
    }

    /** Checks that the settings suit a page. One with several charts gives each the settings that suit it. */
    public void checkPage() {
        if (document.chartsOnPage().size() == 1) {
            check();
        }
    }

    /** Returns what to tell whoever asks for a picture file. One whose fonts are fixed may lack some letters. */
    public List<String> remarks(boolean fixedFonts) throws IOException {
        List<String> remarks = new ArrayList<>();
        List<String> unreadable = figure().letterings.stream()
                .map(Figure.Lettering::text)
                .filter(text -> fixedFonts && Typeface.of(text).canDisplayUpTo(text) >= 0)
                .distinct()
                .map(text -> '"' + text + '"')
                .toList();
        if (!unreadable.isEmpty()) {
            remarks.add("Warning: No font here has all the letters of " + Words.list(unreadable)
                    + ", so the picture shows boxes. Install a font for that script, such as Noto Sans, or write"
                    + " SVG, which uses the fonts of whoever views it.");
        }
        picture(document.onlyChart(), false).advice().forEach(advice -> remarks.add("Note: " + advice));
        return remarks.stream().map(Safe::text).toList();
    }

    /** Returns what to tell whoever asks for a page. */
    public List<String> pageRemarks() throws IOException {
        List<String> remarks = new ArrayList<>();
        List<String> ids = document.chartsOnPage();
        if (ids.size() > 1 && (settings.yLabel != null || settings.yRange != null)) {
            remarks.add("Note: The page has several charts, so it takes no --y-label or --y-range. Choose one chart"
                    + " with --chart.");
        }
        for (String id : ids) {
            picture(id, ids.size() > 1).advice().forEach(advice -> remarks.add("Note: " + advice));
        }
        return remarks.stream().map(Safe::text).toList();
    }

    public String svg() throws IOException {
        return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n" + Svg.of(figure(), "") + "\n";
    }

    public void writePng(OutputStream out) throws IOException {
        Png.write(figure(), out);
    }

    public void writePdf(OutputStream out) throws IOException {
        Pdf.write(figure(), out);
    }

    public OnPage onPage(String id) throws IOException {
        Picture picture = picture(id, document.chartsOnPage().size() > 1);
        return new OnPage(
                Svg.of(picture.layOut(WIDE, 1), id + "-wide-"), Svg.of(picture.layOut(NARROW, 1), id + "-narrow-"));
    }

    Figure figure() throws IOException {
        Picture picture = picture(document.onlyChart(), false);
        return settings.size == null ? picture.layOut(WIDE, 1) : picture.layOut(settings.size);
    }

    private Picture picture(String id, boolean amongOthers) throws IOException {
        checkFonts();
        return pictures.computeIfAbsent(new Request(id, amongOthers), this::workOut);
    }

    private Picture workOut(Request request) {
        List<Part> all = Part.inOrder(parts(request.id));
        List<Part> parts = all.subList(0, Math.min(Arrangement.MAX_PANELS, all.size()));
        Chart chart = parts.get(0).chart();
        Settings own = request.amongOthers ? amongOthers(chart) : settings;
        String title = requireNonNullElse(
                own.title,
                own.showsFailedShare()
                        ? Part.title(parts).replaceFirst("^Survival\\b", "Risk of failure")
                        : Part.title(parts));
        var heading = new Heading(
                request.id,
                title,
                title.isEmpty() ? chart.title() : title,
                all.size() > parts.size() ? Words.count(all.size() - parts.size(), "more subset") : "");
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

    private List<Part> parts(String id) {
        return document.sections().all().stream()
                .flatMap(section -> section.report().charts().stream()
                        .filter(chart -> chart.id().equals(id))
                        .map(chart -> new Part(section.value(), chart)))
                .toList();
    }

    private String others(Predicate<Chart> suitable) {
        List<String> ids = document.sections().chartIds().stream()
                .filter(id -> suitable.test(parts(id).get(0).chart()))
                .toList();
        return ids.isEmpty() ? " Leave it out." : " Add --chart with one of: " + String.join(", ", ids) + ".";
    }

    /** A server's Java often comes without fonts, and then fails in ways that name no cure. */
    private static void checkFonts() throws IOException {
        try {
            Typeface.width("0", 1);
        } catch (LinkageError | InternalError | RuntimeException e) {
            throw new IOException(
                    "drawing needs a font, and Java finds none. Install fontconfig and a font such as DejaVu Sans", e);
        }
    }
}
