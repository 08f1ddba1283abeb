package dev.npi.io.internal;

import static java.util.stream.Collectors.joining;

import com.google.common.base.CharMatcher;
import dev.npi.core.spi.Words;
import dev.npi.io.internal.Cure.Choice;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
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

    /** Returns the one word that follows the command's option, before any quoting. It is blank for a flag. */
    public static String argument(Choice choice) {
        List<String> values = choice.values();
        if (values.isEmpty() || !(choice.setting() instanceof Option option)) {
            return String.join("", values);
        }
        return switch (option) {
            case IGNORE, CENSORED, FAILED, RUNNING -> list(values);
            case WHERE, ENDPOINT -> values.get(0) + "=" + list(values.subList(1, values.size()));
            case DELIMITER, DECIMAL -> CHARACTERS.getOrDefault(values.get(0), values.get(0));
            default -> values.get(0);
        };
    }

    private static String call(Choice choice) {
        List<String> values = choice.values();
        return choice.setting() instanceof Option option
                ? option.method + "(" + arguments(option, values) + ")"
                : "withColumn(Role." + choice.setting() + ", " + (values.isEmpty() ? "..." : literal(values.get(0)))
                        + ")";
    }

    private static String arguments(Option option, List<String> values) {
        if (values.isEmpty()) {
            return option == Option.UNCENSORED || option == Option.SKIP_INCOMPLETE || option == Option.NEVADA
                    ? ""
                    : "...";
        }
        String first = values.get(0);
        return switch (option) {
            case DELIMITER, DECIMAL -> "'" + first.replace("\t", "\\t") + "'";
            case HEADER_ROW -> first;
            case AFTER_FAILURE -> "AfterFailure." + first.toUpperCase(Locale.ROOT);
            case HIDDEN_ROWS -> String.valueOf(first.equals("keep"));
            case AS_OF -> "LocalDate.parse(" + literal(first) + ")";
            case ENCODING -> "Charset.forName(" + literal(first) + ")";
            default -> values.stream().map(AdviceStyle::literal).collect(joining(", "));
        };
    }

    private static String literal(String text) {
        return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n") + '"';
    }

    private static String option(Choice choice) {
        String name = "--" + Words.constant(choice.setting());
        String value = argument(choice);
        // After a space, a value with a hyphen in front could pass for an option.
        return choice.values().isEmpty() ? name : name + (value.startsWith("-") ? "=" : " ") + forShell(value);
    }

    private static String list(List<String> values) {
        return values.stream().map(value -> value.replace(",", "\\,")).collect(joining(","));
    }

    /** Double quotes also serve on Windows, but a POSIX shell expands some characters within them. */
    private static String forShell(String value) {
        if (NEEDS_NO_QUOTES.matcher(value).matches()) {
            return value;
        }
        if (CharMatcher.javaIsoControl().matchesAnyOf(value)) {
            return "$'" + HexFormat.of().withPrefix("\\x").formatHex(value.getBytes(StandardCharsets.UTF_8)) + "'";
        }
        return CharMatcher.anyOf("\"$`\\!").matchesNoneOf(value)
                ? '"' + value + '"'
                : "'" + value.replace("'", "'\\''") + "'";
    }
}
