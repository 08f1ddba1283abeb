package dev.npi.io.internal.meaning;

import dev.npi.core.spi.Words;
import dev.npi.io.internal.Lexicon;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** What a header may count, as in "failures", "n.censor" or "Number at risk". */
public enum Tallied {
    FAILURES,
    CENSORINGS,
    SURVIVORS,
    AT_RISK;

    private static final Set<String> NUMBER_WORDS = Lexicon.HEADERS.words("number-words");
    private static final Pattern NUMBER_PREFIX = Pattern.compile("^(num|n)");

    @SuppressWarnings("ImmutableEnumChecker") // The lexicon's lists cannot be changed.
    private final Set<String> words = Lexicon.HEADERS.words(Words.constant(this));

    public boolean isNamedBy(Header header) {
        String core = header.without(NUMBER_WORDS);
        boolean named = words.contains(core)
                || words.contains(NUMBER_PREFIX.matcher(core).replaceFirst(""));
        // Alone, "risk" and "start" mean other things.
        return named && (this != AT_RISK || core.equals("atrisk") || isOutright(header));
    }

    /** Also takes a plural among other words, as in "seal failures" and "cumulative deaths". */
    public boolean isMentionedBy(Header header) {
        return isNamedBy(header)
                || (!header.stem().saysTime()
                        && header.words().stream()
                                .anyMatch(word -> word.length() > 5 && word.endsWith("s") && words.contains(word)));
    }

    /** Says whether a header that names this can only be a number of units, where "dead" could also be a status. */
    public boolean isOutright(Header header) {
        String key = header.key();
        return !words.contains(key) || header.text().contains("#") || (key.endsWith("s") && !key.equals("cens"));
    }

    /** Returns a header without its words for a number, or nothing if it has none. */
    public static Optional<String> numberOf(Header header) {
        return header.hasWord(NUMBER_WORDS) ? Optional.of(header.without(NUMBER_WORDS)) : Optional.empty();
    }
}
