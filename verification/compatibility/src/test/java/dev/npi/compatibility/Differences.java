package dev.npi.compatibility;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What today's JSON has lost or changed of a release's. Sentences, and new keys, tables and last columns, are free. */
final class Differences {
    private static final double ROUNDING = 1e-12;

    private Differences() {}

    /** Describes the first difference, if there is one. */
    static Optional<String> between(JsonNode released, JsonNode today) {
        Stream<String> keys = released.propertyStream()
                .filter(key ->
                        today.path(key.getKey()).getNodeType() != key.getValue().getNodeType())
                .map(key -> "the key " + key.getKey() + " is gone");
        Stream<String> values =
                Stream.of("schema", "analysis", "input").flatMap(key -> in(key, released.get(key), today.path(key)));
        Stream<String> tables = released.get("tables")
                .propertyStream()
                .flatMap(table -> in(
                        table.getKey(), table.getValue(), today.path("tables").path(table.getKey())));
        return Stream.of(keys, values, tables).flatMap(found -> found).findFirst();
    }

    private static Stream<String> in(String place, JsonNode released, JsonNode today) {
        if (released.isArray() && today.isArray() && released.size() == today.size()) {
            return IntStream.range(0, released.size())
                    .boxed()
                    .flatMap(i -> in(place + ", row " + (i + 1), released.get(i), today.get(i)));
        }
        if (released.isObject() && Collections.indexOfSubList(names(today), names(released)) == 0) {
            return names(released).stream()
                    .flatMap(name -> in(place + ", " + name, released.get(name), today.get(name)));
        }
        boolean close = released.isNumber()
                && today.isNumber()
                && Math.abs(released.asDouble() - today.asDouble())
                        <= (released.isIntegralNumber() && released.asLong() > 1
                                ? 0
                                : ROUNDING * Math.abs(released.asDouble()));
        return close || (released.isValueNode() && released.equals(today))
                ? Stream.empty()
                : Stream.of(place + " was " + brief(released) + " and is " + brief(today));
    }

    private static List<String> names(JsonNode row) {
        return row.propertyStream().map(Map.Entry::getKey).toList();
    }

    private static String brief(JsonNode value) {
        return value.isArray() ? value.size() + " rows" : value.isMissingNode() ? "gone" : value.toString();
    }
}
