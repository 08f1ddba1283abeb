package dev.npi.core.spi;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What has been said of a {@link Parameter} since it was made. */
record Traits(
        ValueKind kind,
        List<String> choices,
        @Nullable ValueKind key,
        @Nullable String defaultText,
        Use use,
        boolean givesWay) {
    enum Use {
        REQUIRED,
        USUAL,
        RARE
    }

    static Traits of(ValueKind kind) {
        return new Traits(kind, List.of(), null, null, Use.USUAL, false);
    }

    Traits withKind(ValueKind kind, List<String> choices) {
        return new Traits(kind, choices, key, defaultText, use, givesWay);
    }

    Traits withKey(ValueKind key) {
        return new Traits(kind, choices, key, defaultText, use, givesWay);
    }

    Traits withDefault(String defaultText) {
        return new Traits(kind, choices, key, defaultText, use, givesWay);
    }

    Traits withUse(Use use) {
        return new Traits(kind, choices, key, defaultText, use, givesWay);
    }

    Traits givingWay() {
        return new Traits(kind, choices, key, defaultText, use, true);
    }
}
