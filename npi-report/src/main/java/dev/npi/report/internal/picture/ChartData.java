package dev.npi.report.internal.picture;

import dev.npi.core.spi.Words;
import java.awt.Color;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A part of a chart as data for another program: named values in order, each of which JSON can hold. */
public final class ChartData {
    private final Map<String, @Nullable Object> values = new LinkedHashMap<>();

    ChartData() {}

    static ChartData of(Heading heading, String kind) {
        return new ChartData()
                .put("id", heading.id())
                .put("title", heading.title())
                .put("caption", heading.caption().isEmpty() ? null : heading.caption())
                .put("kind", kind);
    }

    static ChartData axis(String label, Axis axis) {
        return new ChartData()
                .put("label", label)
                .put("scale", Words.constant(axis.scale()))
                .put("from", axis.from())
                .put("to", axis.to());
    }

    static ChartData series(String name, int look) {
        return new ChartData().put("name", name).put("colour", hex(Style.colour(look)));
    }

    static ChartData row(String panel, String series) {
        return new ChartData().put("panel", panel).put("series", series);
    }

    /** Returns a layer with solid lines in the colours of the series, and as yet no rows. */
    static ChartData layer(String id, String label, String geom, double alpha) {
        return new ChartData()
                .put("id", id)
                .put("label", label)
                .put("geom", geom)
                .put("colour", null)
                .put("alpha", alpha)
                .put("dashed", false);
    }

    static String hex(Color colour) {
        return "#" + HexFormat.of().toHexDigits(colour.getRGB(), 6);
    }

    ChartData put(String name, @Nullable Object value) {
        values.put(name, value);
        return this;
    }

    /** Returns strings, numbers, booleans, nulls, further parts, and lists of those. */
    public Map<String, @Nullable Object> values() {
        return values;
    }
}
