package dev.npi.report.internal.picture;

import static com.google.common.base.Preconditions.checkArgument;

import dev.npi.report.internal.picture.Settings.Size;
import java.util.List;

/** A chart whose numbers have been worked out, ready to be laid out at any size. */
interface Picture {
    double BRIEF_HEIGHT = 400;

    /** Lays it out with its plots so many times as high as suits the width. */
    Figure layOut(double width, double stretch);

    /** Returns the stretch below which it could not be read. */
    double leastStretch(double width);

    /** Returns the stretch at which it best fits beside the answer on the first screen, or on its printed page. */
    default double briefStretch(double width) {
        double over = layOut(width, 1).height - BRIEF_HEIGHT;
        double growth = layOut(width, 2).height - layOut(width, 1).height;
        return over <= 0 ? 1 : Math.max(Math.max(0.6, leastStretch(width)), 1 - over / growth);
    }

    /** Returns what it shows as data, which takes no font. */
    ChartData data();

    /** Returns it with less around its plots, if a size would leave them too little. */
    default Picture fittedTo(Size size) {
        return this;
    }

    /** Returns advice on how it would be better drawn. */
    default List<String> advice() {
        return List.of();
    }

    /**
     * Lays it out at an exact size. Text keeps its size, and the plots take up the rest.
     *
     * @throws IllegalArgumentException if that leaves too little for them
     */
    default Figure layOut(Size size) {
        double least = leastStretch(size.width());
        double lowest = layOut(size.width(), least).height;
        checkArgument(
                size.height() >= lowest,
                "At a width of %s pixels, this picture needs a height of at least %s (%s mm). Give a greater --size.",
                Math.round(size.width()),
                (long) Math.ceil(lowest),
                (long) Math.ceil(lowest * 25.4 / 96));
        double growth = layOut(size.width(), least + 1).height - lowest;
        Figure figure = layOut(size.width(), least + (size.height() - lowest) / growth);
        figure.height = size.height();
        return figure;
    }
}
