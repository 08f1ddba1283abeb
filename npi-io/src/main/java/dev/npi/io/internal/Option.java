package dev.npi.io.internal;

import java.util.Collection;
import java.util.List;

/** The settings that a message may advise. The command's option has the same name. */
public enum Option {
    /** Its first value is the name of a {@link ColumnRole}, which is also that of the command's option. */
    COLUMN("withColumn"),
    IGNORE("withIgnoredColumns"),
    CENSORED("withCensored"),
    FAILED("withFailed"),
    RUNNING("withRunning"),
    UNCENSORED("withUncensored"),
    SKIP_INCOMPLETE("withSkipIncomplete"),
    WHERE("withRowsWhere"),
    ENDPOINT("withEndpoint"),
    NEVADA("withNevadaChart"),

    HIDDEN_ROWS("withHiddenRows"),
    ENCODING("withEncoding"),
    DELIMITER("withDelimiter"),
    DECIMAL("withDecimal"),
    SHEET("withSheet"),
    DATE_FORMAT("withDateFormat"),
    AS_OF("withAsOf");

    final String method;

    Option(String method) {
        this.method = method;
    }

    /** Returns the advice to set this to some values. */
    public Cure of(String... values) {
        return of(List.of(values));
    }

    public Cure of(Collection<String> values) {
        return new Cure(List.of(new Cure.Choice(this, List.copyOf(values))));
    }
}
