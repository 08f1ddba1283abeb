package dev.npi.core.spi;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.stream.Collectors.joining;

import com.google.common.base.Splitter;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;

/** Parsers for the values of a {@link Parameter}. They read alike in every locale. */
public final class Parsers {
    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");
    private static final Pattern COUNT = Pattern.compile("\\d{1,18}");
    private static final Splitter COMMAS =
            Splitter.on(Pattern.compile("(?<!\\\\),")).trimResults();

    private Parsers() {}

    /** Reads a name, which must not be blank. */
    public static String name(String text) {
        checkArgument(!text.isBlank(), "A name is missing.");
        return text.strip();
    }

    /** Reads a finite number with a decimal point. */
    public static double number(String text) {
        double number = NUMBER.matcher(text.strip()).matches() ? Double.parseDouble(text) : Double.NaN;
        checkArgument(Double.isFinite(number), "\"%s\" is not a finite number. Write it like 1500 or 2.5.", text);
        return number + 0.0;
    }

    /** Reads a finite number that is 0 or more. */
    public static double time(String text) {
        double time = number(text);
        checkArgument(time >= 0, "%s is negative. A time must be 0 or more.", text);
        return time;
    }

    /** Reads a whole number that is 0 or more. */
    public static long count(String text) {
        checkArgument(COUNT.matcher(text.strip()).matches(), "\"%s\" is not a whole number, 0 or more.", text);
        return Long.parseLong(text.strip());
    }

    /** Splits at commas. A backslash before a comma keeps it within a name. */
    public static List<String> list(String text) {
        List<String> items = COMMAS.splitToList(text);
        checkArgument(!items.contains(""), "\"%s\" has an empty item. Put one comma between items.", text);
        return items.stream().map(item -> item.replace("\\,", ",")).toList();
    }

    /** Returns a parser of {@code NAME=VALUE}, which splits at the first equals sign after the first character. */
    public static <T> Function<String, Map.Entry<String, T>> assignment(Function<String, T> value) {
        return text -> {
            int sign = text.indexOf('=', 1);
            checkArgument(sign > 0, "\"%s\" needs an equals sign between its two parts.", text);
            return Map.entry(name(text.substring(0, sign).replace("\\,", ",")), value.apply(text.substring(sign + 1)));
        };
    }

    /** Returns a parser of the constants of an enum, written in any case. */
    public static <E extends Enum<E>> Function<String, E> choice(Class<E> type) {
        return text -> {
            List<E> choices = List.of(type.getEnumConstants());
            return choices.stream()
                    .filter(choice -> Words.constant(choice).equalsIgnoreCase(text.strip()))
                    .findFirst()
                    .orElseThrow(() -> new IllegalArgumentException("\"" + text + "\" is not one of "
                            + choices.stream().map(Words::constant).collect(joining(", ")) + "."));
        };
    }
}
