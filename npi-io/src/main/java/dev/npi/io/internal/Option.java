package dev.npi.io.internal;

import dev.npi.io.internal.Cure.Choice;
import java.util.Collection;
import java.util.List;

/** The settings other than the roles of columns. Where the command has an option for one, it has the same name. */
public enum Option {
    IGNORE("withIgnoredColumns"),
    CENSORED("withCensored"),
    FAILED("withFailed"),
    RUNNING("withRunning"),
    UNCENSORED("withUncensored"),
    SKIP_INCOMPLETE("withSkipIncomplete"),
    /** A header, and then the values that it must have. It may be given for several headers. */
    WHERE("withRowsWhere"),
    /** A mode, and then the headers of its time and its status. It may be given for several modes. */
    ENDPOINT("withEndpoint"),
    NEVADA("withNevadaChart"),
    ID("withId"),
    AFTER_FAILURE("withAfterFailure"),
    TESTED("withTested"),
    HEADER_ROW("withHeaderRow"),
    /** It belongs to a forecast, and is only ever mentioned. */
    SHIPMENTS("Forecast.withShipments"),
    HIDDEN_ROWS("withHiddenRows"),
    ENCODING("withEncoding"),
    DELIMITER("withDelimiter"),
    DECIMAL("withDecimal"),
    SHEET("withSheet"),
    DATE_FORMAT("withDateFormat"),
    AS_OF("withAsOf"),
    STRICT("withStrict"),
    THREADS("withThreads"),
    NO_MODES("withoutModes"),
    NO_GROUPS("withoutGroups"),
    CHECKSUMS("withChecksums"),
    /** What a refusal of delayed entry or inspections advises. With no value, they are read. */
    HISTORIES("withHistories"),
    /** Small in tests, so that a small file crosses many blocks. */
    BLOCK_BYTES("with");

    final String method;

    Option(String method) {
        this.method = method;
    }

    /** Returns the choice of some values for this setting. */
    public Cure of(String... values) {
        return of(List.of(values));
    }

    public Cure of(Collection<String> values) {
        return new Cure(List.of(new Choice(this, List.copyOf(values))));
    }
}
