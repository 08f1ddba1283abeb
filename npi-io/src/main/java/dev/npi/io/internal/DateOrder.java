package dev.npi.io.internal;

import static java.util.stream.Collectors.joining;

import com.google.common.base.CharMatcher;
import java.util.Locale;
import java.util.stream.Stream;

/** The order of the three parts of a date. */
public enum DateOrder {
    DMY,
    MDY,
    YMD;

    /** Returns the order in a pattern such as {@code dd/MM/yyyy}. */
    public static DateOrder of(String format) {
        String letters = CharMatcher.anyOf("dmy")
                .retainFrom(format.toLowerCase(Locale.ROOT).replace("%b", "m").replace('u', 'y'));
        String order = letters.chars().distinct().mapToObj(Character::toString).collect(joining());
        return Stream.of(values())
                .filter(known -> known.name().equalsIgnoreCase(order))
                .findFirst()
                .orElseThrow(
                        () -> new IllegalArgumentException(
                                "The date format \"" + format
                                        + "\" must give the order of day, month and year, as dd/MM/yyyy, MM/dd/yyyy or yyyy-MM-dd do."));
    }
}
