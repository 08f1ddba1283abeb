package dev.npi.core.spi;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The unit of time that a header gives. A wrong unit is worse than none, so any doubt gives none. */
record TimeUnits(String one, String several) {
    static final TimeUnits NONE = new TimeUnits("", "");

    private static final Pattern WORDS = Pattern.compile("\\p{Lu}?\\p{Ll}+|\\p{Lu}+(?!\\p{Ll})|\\p{L}+|\\d+");
    private static final Pattern SYMBOL = Pattern.compile("[(\\[](h|s|d|ms|min|mi)[)\\]]");
    private static final Set<String> SCALES = Set.of("hundreds", "thousands", "millions", "billions");
    private static final Pattern OTHER_SCALE = Pattern.compile(
            "\\d+|[kmx]|kilo|mega|milli|micro|ln|log|sqrt|per|tens?|dozens?|half|hundred|thousand|[mb]illion|mio|mn");
    private static final Set<String> UNITS =
            Set.of(("millisecond second minute hour day week month quarter year cycle kilocycle"
                            + " megacycle revolution mile kilometre kilometer start operation landing flight")
                    .split(" "));
    private static final Set<String> ONLY_IN_THE_PLURAL = Set.of("start", "operation", "landing", "flight", "second");
    private static final Map<String, String> SHORT = Map.of(
            "hr", "hour", "hrs", "hour", "yr", "year", "yrs", "year", "mins", "minute", "sec", "second", "secs",
            "second", "wks", "week", "mos", "month", "km", "km");

    static TimeUnits in(String header) {
        List<String> words = WORDS.matcher(header)
                .results()
                .map(word -> word.group().toLowerCase(Locale.ROOT))
                .toList();
        List<String> scales = words.stream().filter(SCALES::contains).toList();
        List<TimeUnits> units = Stream.concat(
                        words.stream().flatMap(word -> unit(word).stream()),
                        SYMBOL.matcher(header).results().map(symbol -> new TimeUnits(symbol.group(1), symbol.group(1))))
                .distinct()
                .toList();
        if (units.size() != 1 || scales.size() > 1 || words.stream().anyMatch(OTHER_SCALE.asMatchPredicate())) {
            return NONE;
        }
        if (scales.isEmpty()) {
            return units.get(0);
        }
        String scaled = singular(scales.get(0)) + " " + units.get(0).several;
        return new TimeUnits(scaled, scaled);
    }

    /** Returns what follows a number. */
    String after(double time) {
        return one.isEmpty() ? "" : " " + (time == 1 ? one : several);
    }

    private static Optional<TimeUnits> unit(String word) {
        String unit = SHORT.getOrDefault(word, singular(word));
        if (unit.equals("km")) {
            return Optional.of(new TimeUnits(unit, unit));
        }
        return UNITS.contains(unit) && !ONLY_IN_THE_PLURAL.contains(word)
                ? Optional.of(new TimeUnits(unit, unit + "s"))
                : Optional.empty();
    }

    private static String singular(String word) {
        return word.endsWith("s") ? word.substring(0, word.length() - 1) : word;
    }
}
