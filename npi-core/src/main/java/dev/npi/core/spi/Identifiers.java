package dev.npi.core.spi;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.CharMatcher;

/** The one form that names of parameters, tables, columns and charts take, so that they are safe in any output. */
final class Identifiers {
    private static final CharMatcher FIRST = CharMatcher.inRange('a', 'z');
    private static final CharMatcher REST =
            FIRST.or(CharMatcher.anyOf("0123456789-_")).precomputed();

    private Identifiers() {}

    static String check(String name) {
        checkArgument(
                !name.isEmpty() && FIRST.matches(name.charAt(0)) && REST.matchesAllOf(name),
                "\"%s\" must start with a lower-case letter and hold only those, digits, - and _.",
                name);
        return name;
    }
}
