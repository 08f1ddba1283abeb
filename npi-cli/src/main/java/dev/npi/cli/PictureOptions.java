package dev.npi.cli;

import static com.google.common.base.Preconditions.checkArgument;

import dev.npi.core.spi.Arguments;
import dev.npi.core.spi.Parameter;
import dev.npi.core.spi.Parsers;
import dev.npi.core.spi.ValueKind;
import dev.npi.core.spi.Wording;
import dev.npi.core.spi.Words;
import dev.npi.io.LifetimeData;
import dev.npi.io.Role;
import dev.npi.report.Document;
import dev.npi.report.Plotter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The options that say how to draw, and what to call things. */
final class PictureOptions {
    private static final Map<String, Double> PIXELS_BY_UNIT = Map.of("mm", 96 / 25.4, "cm", 96 / 2.54, "in", 96.0);

    private static final Parameter<String> TITLE =
            text("title", "The title of a picture or the page; '' gives a picture none.");
    private static final Parameter<String> X_LABEL =
            text("x-label", "The name of the horizontal axis.").rare();
    private static final Parameter<String> Y_LABEL =
            text("y-label", "The name of the vertical axis.").rare();
    private static final Parameter<Pair> X_RANGE =
            range("x-range", "The ends of the horizontal axis.").rare();
    private static final Parameter<Pair> Y_RANGE =
            range("y-range", "The ends of the vertical axis, such as 0.5,1.").rare();
    private static final Parameter<Pair> SIZE = Parameter.single(
                    "size", "WxH", "The size in pixels, or with a unit: 760x480, 85x70mm, 6x4in.", PictureOptions::size)
            .rare();
    private static final Parameter<Plotter.Scale> SCALE = Parameter.choice(
            "scale", "The scale of the time axis; weibull gives a Weibull probability plot.", Plotter.Scale.class);
    private static final Parameter<Boolean> FAILED_SHARE =
            Parameter.flag("failed-share", "Draw the probability of having failed, in place of survival.");
    private static final Parameter<Plotter.Layer> LAYERS = Parameter.list(
                    "layers",
                    "LAYER,...",
                    "What to draw of each curve: bounds, confidence, estimate, marks. A lone curve gets all.",
                    Parsers.choice(Plotter.Layer.class))
            .withChoices(Stream.of(Plotter.Layer.values()).map(Words::constant).toList());
    private static final Parameter<Map.Entry<String, String>> LABEL = Parameter.list(
                    "label",
                    "OLD=NEW,...",
                    "Other names to show for modes, groups and subsets. OLD may start with mode:, group: or by:.",
                    Parsers.assignment(Parsers::name))
            .withPairs(ValueKind.TEXT, ValueKind.TEXT);

    static final List<Parameter<?>> ALL =
            List.of(TITLE, X_LABEL, Y_LABEL, X_RANGE, Y_RANGE, SIZE, SCALE, FAILED_SHARE, LAYERS, LABEL);

    private record Pair(double first, double second) {}

    private final Arguments given;
    private final Map<String, String> labels = new LinkedHashMap<>();
    private Plotter plotter = Plotter.create();

    /** Checks the options, so that a long run does not end in a refusal. */
    PictureOptions(Arguments given) {
        this.given = given;
        apply(TITLE, Plotter::withTitle);
        apply(X_LABEL, Plotter::withXLabel);
        apply(Y_LABEL, Plotter::withYLabel);
        apply(X_RANGE, (before, ends) -> before.withXRange(ends.first, ends.second));
        apply(Y_RANGE, (before, ends) -> before.withYRange(ends.first, ends.second));
        apply(SIZE, (before, size) -> before.withSize(size.first, size.second));
        apply(SCALE, Plotter::withScale);
        apply(FAILED_SHARE, (before, on) -> before.withFailedShare());
        if (given.has(LAYERS)) {
            plotter = plotter.withLayers(Set.copyOf(given.all(LAYERS)));
        }
        for (Map.Entry<String, String> label : given.all(LABEL)) {
            checkArgument(
                    labels.put(label.getKey(), label.getValue()) == null,
                    "--label: \"%s\" has two labels. Give it one.",
                    label.getKey());
        }
    }

    /** Tells a document how to draw and what to call things, and returns a wording with the same labels. */
    Wording addTo(Document.Builder document, LifetimeData data, Wording plain) {
        Map<Role, String> columns = data.sources().get(0).columns();
        document.plotter(plotter);
        Optional.ofNullable(columns.getOrDefault(Role.MODE, columns.get(Role.STATUS)))
                .ifPresent(document::modeLabel);
        Optional.ofNullable(columns.get(Role.GROUP)).ifPresent(document::groupLabel);
        var sorted = new LabelOptions(labels, data);
        sorted.addTo(document);
        return sorted.addTo(plain);
    }

    private <T> void apply(Parameter<T> option, BiFunction<Plotter, T, Plotter> change) {
        try {
            for (T value : given.all(option)) {
                plotter = change.apply(plotter, value);
            }
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException("--" + option.name() + ": " + e.getMessage(), e);
        }
    }

    private static Parameter<String> text(String name, String description) {
        return Parameter.single(name, "TEXT", description, String::strip);
    }

    private static Parameter<Pair> range(String name, String description) {
        return Parameter.single(name, "A,B", description, text -> {
            List<String> ends = Parsers.list(text);
            checkArgument(ends.size() == 2, "\"%s\" is not two numbers with a comma between, such as 0,500.", text);
            return new Pair(Parsers.number(ends.get(0)), Parsers.number(ends.get(1)));
        });
    }

    private static Pair size(String text) {
        Matcher size = Pattern.compile("([\\d.]+) *[x×] *([\\d.]+) *(px|mm|cm|in|)")
                .matcher(text.strip().toLowerCase(Locale.ROOT));
        checkArgument(size.matches(), "\"%s\" is not a size. Write it like 760x480, 85x70mm or 6x4in.", text);
        double pixels = PIXELS_BY_UNIT.getOrDefault(size.group(3), 1.0);
        return new Pair(pixels * Parsers.number(size.group(1)), pixels * Parsers.number(size.group(2)));
    }
}
