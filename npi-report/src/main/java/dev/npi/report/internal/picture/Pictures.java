package dev.npi.report.internal.picture;

import static com.google.common.base.Preconditions.checkArgument;

import dev.npi.core.spi.Words;
import dev.npi.report.internal.content.Contents;
import dev.npi.report.internal.content.FirstPage;
import dev.npi.report.internal.content.Safe;
import dev.npi.report.internal.picture.Charts.Request;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The way from a document to its pictures: as files, on the page and as data. */
public final class Pictures {
    private static final int WIDE = 760;
    private static final int ON_PAGE = 640;
    private static final int NARROW = 380;

    /** A chart as two {@code svg} elements, as one scaled down to a phone would be too small to read. */
    public record OnPage(String title, String wide, String narrow) {}

    private final Contents document;
    private final Settings settings;
    private final Charts charts;

    public Pictures(Contents document, Settings settings) {
        this.document = document;
        this.settings = settings;
        charts = new Charts(document, settings);
    }

    /** Checks that the settings suit the one chart of a picture file. */
    public void check() {
        if (isReport()) {
            checkPage();
            checkArgument(settings.size == null, "The report is a sheet of A4, so it takes no --size. Leave it out.");
        } else {
            charts.check(document.onlyChart());
        }
    }

    /** Checks that the settings suit a page. One with several charts gives each the settings that suit it. */
    public void checkPage() {
        if (document.chartsOnPage().size() == 1) {
            charts.check(document.onlyChart());
        }
    }

    /** Returns what to tell whoever asks for a picture file. One whose fonts are fixed may lack some letters. */
    public List<String> remarks(boolean fixedFonts) throws IOException {
        List<String> remarks = new ArrayList<>();
        List<String> unreadable = figure().letterings.stream()
                .flatMap(lettering -> Typeface.runs(lettering.text()).stream())
                .filter(text -> fixedFonts && Typeface.of(text).canDisplayUpTo(text) >= 0)
                .distinct()
                .toList();
        // A name that was broken over lines is quoted only whole.
        List<String> whole = unreadable.stream()
                .filter(part ->
                        unreadable.stream().filter(text -> text.contains(part)).count() == 1)
                .map(text -> '"' + text + '"')
                .toList();
        if (!unreadable.isEmpty()) {
            remarks.add("Warning: No font here has all the letters of " + Words.list(whole)
                    + ", so the picture shows boxes. Install a font for that script, such as Noto Sans, or write"
                    + " SVG, which uses the fonts of whoever views it.");
        }
        Optional<Picture> drawn = isReport() ? onSheet() : Optional.of(alone());
        drawn.ifPresent(picture -> picture.advice().forEach(advice -> remarks.add("Note: " + advice)));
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
            checkFonts();
            forPage(id, false).advice().forEach(advice -> remarks.add("Note: " + advice));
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

    /** Says whether a chart has more panels or bars than fit the first page. */
    public boolean isLong(String id) {
        return charts.isLong(id);
    }

    /** Returns a chart for the page: whole, or cut to what fits its first screen. */
    public OnPage onPage(String id, boolean brief) {
        Picture picture = forPage(id, brief);
        Figure wide = picture.layOut(ON_PAGE, brief ? picture.briefStretch(ON_PAGE) : 1);
        String prefix = id + (brief ? "-first" : "");
        return new OnPage(
                wide.description,
                Svg.of(wide, prefix + "-wide-"),
                Svg.of(picture.layOut(NARROW, 1), prefix + "-narrow-"));
    }

    /** Returns a chart as data. It is never refused: settings that do not suit it are passed over. */
    public ChartData data(String id, boolean amongOthers) {
        return charts.picture(new Request(id, amongOthers || !charts.suits(id), false))
                .data();
    }

    private Figure figure() throws IOException {
        if (isReport()) {
            checkFonts();
            return new ReportSheet(document, FirstPage.of(document), onSheet()).layOut();
        }
        Picture picture = alone();
        return settings.size == null ? picture.layOut(WIDE, 1) : picture.layOut(settings.size);
    }

    private boolean isReport() {
        return document.chosen() == Contents.Chosen.REPORT;
    }

    private Optional<Picture> onSheet() {
        return document.chartsOnPage().isEmpty() ? Optional.empty() : Optional.of(forPage(document.onlyChart(), true));
    }

    private Picture alone() throws IOException {
        checkFonts();
        Picture picture = charts.picture(new Request(document.onlyChart(), false, false));
        return settings.size == null ? picture : picture.fittedTo(settings.size);
    }

    private Picture forPage(String id, boolean brief) {
        return charts.picture(new Request(id, document.chartsOnPage().size() > 1, brief && charts.isLong(id)));
    }

    /** A server's Java often comes without fonts, and then fails in ways that name no cure. */
    public static void checkFonts() throws IOException {
        try {
            Typeface.width("0", 1);
        } catch (LinkageError | InternalError | RuntimeException e) {
            throw new IOException(
                    "drawing needs a font, and Java finds none. Install fontconfig and a font such as DejaVu Sans", e);
        }
    }
}
