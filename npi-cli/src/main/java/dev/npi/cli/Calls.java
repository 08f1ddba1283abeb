package dev.npi.cli;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.ListMultimap;
import dev.npi.core.spi.Parameter;
import dev.npi.core.spi.Parsers;
import dev.npi.core.spi.ValueKind;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Spells a command as the call of the R or the Python package that runs it. */
enum Calls {
    R("npi::npi(", " = ", "TRUE", "break else for function if in next repeat while"),
    PYTHON(
            "import npi\nnpi.run(",
            "=",
            "True",
            "and as assert async await break class continue def del elif else except finally for from global if"
                    + " import in is lambda nonlocal not or pass raise return try while with yield");

    /** Numbers that both languages hold exactly enough to write them as they were. */
    private static final Pattern PLAIN_NUMBER = Pattern.compile("(0|[1-9]\\d{0,8})(\\.\\d{0,5}[1-9])?");

    private static final Set<ValueKind> NUMERIC = Set.of(ValueKind.NUMBER, ValueKind.TIME, ValueKind.COUNT);

    private final String opening;
    private final String equals;
    private final String yes;
    private final ImmutableSet<String> reserved;

    Calls(String opening, String equals, String yes, String reserved) {
        this.opening = opening;
        this.equals = equals;
        this.yes = yes;
        this.reserved = ImmutableSet.copyOf(reserved.split(" "));
    }

    /** Takes options that the command has accepted. */
    String spell(String analysis, String file, ListMultimap<Parameter<?>, String> options) {
        List<String> arguments = new ArrayList<>(List.of(quoted(analysis), quoted(file)));
        options.asMap().forEach((option, texts) -> arguments.add(keyword(option) + equals + value(option, texts)));
        return opening + String.join(", ", arguments) + ")";
    }

    private String keyword(Parameter<?> option) {
        String word = option.name().replace('-', '_');
        return reserved.contains(word) ? word + "_" : word;
    }

    private String value(Parameter<?> option, Collection<String> texts) {
        if (option.isFlag()) {
            return yes;
        }
        if (option.valueLabel().contains("=")) {
            // Both packages take the command's own syntax for pairs, which is needed wherever a comma may be escaped.
            boolean plain = option.keyKind().isPresent()
                    && texts.stream().allMatch(text -> text.matches("[^=,\\\\]+=[^=\\\\]+"))
                    && texts.stream()
                                    .map(text -> text.split("=", 2)[0])
                                    .distinct()
                                    .count()
                            == texts.size();
            return plain ? pairs(option, texts) : vector(texts.stream().map(Calls::quoted));
        }
        if (option.repeats() && option.isList() && option.valueLabel().endsWith("...")) {
            return items(option, texts.stream().flatMap(text -> Parsers.list(text).stream()));
        }
        // One value with parts, such as the ends of a range. Side by side, they would each give the option again.
        return option.valueLabel().contains(",")
                ? texts.stream()
                        .map(text -> items(option, Parsers.list(text).stream()))
                        .collect(joining(", ", this == R ? "list(" : "[", this == R ? ")" : "]"))
                : items(option, texts.stream());
    }

    private String pairs(Parameter<?> option, Collection<String> texts) {
        return texts.stream()
                .map(Parsers.assignment(Parsers::list))
                .map(pair -> pair(option, pair))
                .collect(joining(", ", this == R ? "list(" : "{", this == R ? ")" : "}"));
    }

    private String pair(Parameter<?> option, Map.Entry<String, List<String>> pair) {
        return quoted(pair.getKey()) + (this == R ? " = " : ": ") + items(option, pair.getValue().stream());
    }

    private String items(Parameter<?> option, Stream<String> items) {
        List<String> texts = items.toList();
        // R would turn numbers among strings into strings of its own spelling.
        boolean numbers = NUMERIC.contains(option.kind()) && texts.stream().allMatch(PLAIN_NUMBER.asMatchPredicate());
        return vector(texts.stream().map(text -> numbers ? text : quoted(text)));
    }

    private String vector(Stream<String> spelled) {
        List<String> items = spelled.toList();
        String joined = String.join(", ", items);
        return items.size() == 1 ? joined : this == R ? "c(" + joined + ")" : "[" + joined + "]";
    }

    private static String quoted(String text) {
        return '"'
                + text.replace("\\", "\\\\")
                        .replace("\"", "\\\"")
                        .replace("\n", "\\n")
                        .replace("\r", "\\r")
                + '"';
    }
}
