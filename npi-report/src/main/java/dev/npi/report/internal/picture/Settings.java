package dev.npi.report.internal.picture;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What the user has chosen about pictures. Only the fresh copy in {@link #with} is ever changed. */
public final class Settings implements Cloneable {
    /** The ends of an axis. */
    public record Range(double from, double to) {}

    /** A size in pixels, of which there are 96 to the inch. */
    public record Size(double width, double height) {}

    public @Nullable String title;
    public @Nullable String xLabel;
    public @Nullable String yLabel;
    public @Nullable Range xRange;
    public @Nullable Range yRange;
    public @Nullable Size size;
    public Scale scale = Scale.LINEAR;
    public boolean failedShare;
    public @Nullable Set<Layer> layers;
    /** Whether only so many panels and bars are drawn as fit the first page. */
    boolean brief;

    /** Returns a changed copy. */
    public Settings with(Consumer<Settings> change) {
        try {
            var copy = (Settings) super.clone();
            change.accept(copy);
            return copy;
        } catch (CloneNotSupportedException e) {
            throw new AssertionError(e);
        }
    }

    /** Refuses a range that the scale has no place for. */
    public void check() {
        checkArgument(
                scale == Scale.LINEAR || xRange == null || xRange.from > 0,
                "A logarithmic time axis has no place for 0. Start --x-range above it.");
        checkArgument(
                scale != Scale.WEIBULL || yRange == null || (yRange.from > 0 && yRange.to < 1),
                "The Weibull scale has no place for 0 or 1. Give a --y-range between them, such as 0.01,0.99.");
    }

    boolean showsFailedShare() {
        return failedShare || scale == Scale.WEIBULL;
    }
}
