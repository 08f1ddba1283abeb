package dev.npi.io.internal;

import static java.util.stream.Collectors.joining;

import com.google.common.base.CharMatcher;
import dev.npi.core.spi.Words;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** How a message names a setting: as a method of the reader, or as an option of the command. */
public enum AdviceStyle {
    JAVA,
    COMMAND;

    private static final Pattern NEEDS_NO_QUOTES = Pattern.compile("[\\p{L}\\p{N}_./,=:+@%-]+");
    private static final Map<String, String> CHARACTERS =
            Map.of(",", "comma", ".", "point", ";", "semicolon", "\t", "tab", " ", "space");

    public String of(Cure cure) {
        return this == JAVA
                ? cure.choices().stream().map(AdviceStyle::call).collect(joining("."))
                : cure.choices().stream().map(AdviceStyle::option).collect(joining(" "));
    }

    private static String call(Cure.Choice choice) {
        return choice.option().method + "(" + arguments(choice.option(), choice.values()) + ")";
    }

    private static String arguments(Option option, List<String> values) {
        if (values.isEmpty()) {
            return option == Option.UNCENSORED || option == Option.SKIP_INCOMPLETE || option == Option.NEVADA
                    ? ""
                    : "...";
        }
        String first = values.get(0);
        return switch (option) {
            case COLUMN -> "Role." + first + ", " + (values.size() == 1 ? "..." : literal(values.get(1)));
            case DELIMITER, DECIMAL -> "'" + first.replace("\t", "\\t") + "'";
            case HIDDEN_ROWS -> String.valueOf(first.equals("keep"));
            case AS_OF -> "LocalDate.parse(" + literal(first) + ")";
            case ENCODING -> "Charset.forName(" + literal(first) + ")";
            default -> values.stream().map(AdviceStyle::literal).collect(joining(", "));
        };
    }

    private static String literal(String text) {
        return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n") + '"';
    }

    private static String option(Cure.Choice choice) {
        boolean column = choice.option() == Option.COLUMN;
        List<String> values =
                choice.values().subList(column ? 1 : 0, choice.values().size());
        String name = "--"
                + Words.constant(column ? ColumnRole.valueOf(choice.values().get(0)) : choice.option());
        if (values.isEmpty()) {
            return name;
        }
        String value = switch (choice.option()) {
            case IGNORE, CENSORED, FAILED, RUNNING -> list(values);
            case WHERE, ENDPOINT -> values.get(0) + "=" + list(values.subList(1, values.size()));
            case DELIMITER, DECIMAL -> CHARACTERS.getOrDefault(values.get(0), values.get(0));
            default -> values.get(0);
        };
        // After a space, a value with a hyphen in front could pass for an option.
        return name + (value.startsWith("-") ? "=" : " ") + forShell(value);
    }

    private static String list(List<String> values) {
        return values.stream().map(value -> value.replace(",", "\\,")).collect(joining(","));
    }

    /** Double quotes also serve on Windows, but a POSIX shell expands some characters within them. */
    private static String forShell(String value) {
        if (NEEDS_NO_QUOTES.matcher(value).matches()) {
            return value;
        }
        return CharMatcher.anyOf("\"$`\\!").matchesNoneOf(value)
                ? '"' + value + '"'
                : "'" + value.replace("'", "'\\''") + "'";
    }
}
