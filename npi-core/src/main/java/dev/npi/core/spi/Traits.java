package dev.npi.core.spi;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What has been said of a {@link Parameter} since it was made. */
record Traits(
        ValueKind kind,
        List<String> choices,
        @Nullable ValueKind key,
        @Nullable String defaultText,
        Use use,
        boolean givesWay,
        Map<String, String> impliedBy) {
    enum Use {
        REQUIRED,
        USUAL,
        RARE
    }

    static Traits of(ValueKind kind) {
        return new Traits(kind, List.of(), null, null, Use.USUAL, false, Map.of());
    }

    Traits withKind(ValueKind kind, List<String> choices) {
        return new Traits(kind, choices, key, defaultText, use, givesWay, impliedBy);
    }

    Traits withKey(ValueKind key) {
        return new Traits(kind, choices, key, defaultText, use, givesWay, impliedBy);
    }

    Traits withDefault(String defaultText) {
        return new Traits(kind, choices, key, defaultText, use, givesWay, impliedBy);
    }

    Traits withUse(Use use) {
        return new Traits(kind, choices, key, defaultText, use, givesWay, impliedBy);
    }

    Traits impliedBy(Map<String, String> impliedBy) {
        return new Traits(kind, choices, key, defaultText, use, givesWay, impliedBy);
    }

    Traits givingWay() {
        return new Traits(kind, choices, key, defaultText, use, true, impliedBy);
    }
}
