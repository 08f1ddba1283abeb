package dev.npi.io.internal.meaning;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Splitter;
import com.google.common.collect.Maps;
import dev.npi.core.spi.Words;
import dev.npi.io.Role;
import dev.npi.io.internal.Lexicon;
import dev.npi.io.internal.value.Labels;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What a header says, as people write them. Case, spacing and anything in brackets do not matter. */
public final class Header {
    /** How well a header names a role, from best to worst. */
    public enum Match {
        OWN_NAME,
        SYNONYM,
        BARE_UNIT,
        NONE
    }

    static final Set<String> UNITS = Lexicon.HEADERS.words("units");
    static final Set<String> FILLERS = Lexicon.HEADERS.words("fillers");

    private static final Pattern BRACKETED = Pattern.compile("\\([^()]*\\)|\\[[^\\[\\]]*]|\\{[^{}]*}");
    private static final Splitter WORDS = Splitter.on(Pattern.compile("[^\\p{L}\\p{N}]+|(?<=\\p{Ll})(?=\\p{Lu})"))
            .omitEmptyStrings();
    /** No header is this long, and a title may be far longer. */
    private static final int LONGEST = 200;

    private static final Set<String> ENDINGS = Lexicon.HEADERS.words("endings");
    private static final Set<String> IDENTIFIERS = Lexicon.HEADERS.words("identifiers");
    private static final Set<String> ENTRIES = Lexicon.HEADERS.words("entries");
    private static final Set<String> INTERVALS = Lexicon.HEADERS.words("intervals");
    private static final Map<Role, Set<String>> SYNONYMS = Maps.toMap(
            List.of(Role.TIME, Role.STATUS, Role.MODE, Role.COUNT, Role.GROUP, Role.WITHDRAWN),
            role -> Lexicon.HEADERS.words(Words.constant(role)));

    private final String text;
    private final List<String> words;
    private final String key;
    private @Nullable Stem stem;

    public Header(String text) {
        this.text = text;
        words = text.length() > LONGEST
                ? List.of()
                : split(BRACKETED.matcher(text).replaceAll(" "));
        key = String.join("", words);
    }

    /** Returns it as it is written. */
    public String text() {
        return text;
    }

    /** Returns its words in lower case. */
    public List<String> words() {
        return words;
    }

    /** Returns its words run together. */
    public String key() {
        return key;
    }

    public Stem stem() {
        if (stem == null) {
            stem = Stem.of(this);
        }
        return stem;
    }

    public boolean hasWord(Set<String> among) {
        return words.stream().anyMatch(among::contains);
    }

    /** Returns the unit of time that it names, even in brackets. */
    public Optional<String> unit() {
        return text.length() > LONGEST
                ? Optional.empty()
                : split(text).stream().filter(UNITS::contains).findFirst();
    }

    public Match match(Role role) {
        Set<String> synonyms = SYNONYMS.get(role);
        if (synonyms == null) {
            return Match.NONE;
        }
        if (key.equalsIgnoreCase(role.name()) || (role == Role.MODE && key.equals("failuremode"))) {
            return Match.OWN_NAME;
        }
        if (synonyms.contains(key) || (role == Role.STATUS && key.contains("censor") && !isTimeOrDate())) {
            return Match.SYNONYM;
        }
        return role == Role.TIME ? matchWithUnit(synonyms) : Match.NONE;
    }

    public boolean names(Role role) {
        return match(role) != Match.NONE;
    }

    /** Says whether it is the header that a setting names, give or take case, spacing and a bracketed unit. */
    boolean resembles(Header wanted) {
        return Labels.fold(text).equals(Labels.fold(wanted.text)) || (!wanted.key.isEmpty() && key.equals(wanted.key));
    }

    /** Says whether it names a column of ids or row numbers. */
    public boolean isIdentifier() {
        return text.equals("#") || IDENTIFIERS.contains(key) || words.contains("id");
    }

    public boolean namesEntry() {
        return ENTRIES.contains(key);
    }

    public boolean namesRightTruncation() {
        return key.contains("trunc") && (key.contains("right") || key.contains("upper") || key.startsWith("rtrunc"));
    }

    public boolean namesIntervalEnd() {
        return INTERVALS.contains(without(UNITS));
    }

    /** Returns its other words, run together. */
    public String without(Set<String> dropped) {
        return words.stream().filter(word -> !dropped.contains(word)).collect(joining());
    }

    private boolean isTimeOrDate() {
        return words.contains("time") || words.contains("date") || hasWord(UNITS);
    }

    /** Matches "time in hours", "days to failure" and plain "cycles". */
    private Match matchWithUnit(Set<String> synonyms) {
        if (!hasWord(UNITS)) {
            return UNITS.contains(key) ? Match.BARE_UNIT : Match.NONE;
        }
        String core = words.stream()
                .filter(word -> !UNITS.contains(word) && !FILLERS.contains(word))
                .collect(joining());
        if (core.isEmpty()) {
            return Match.BARE_UNIT;
        }
        return core.equals("time") || synonyms.contains(core) || ENDINGS.contains(core) ? Match.SYNONYM : Match.NONE;
    }

    private static List<String> split(String text) {
        return WORDS.splitToStream(text).map(Labels::fold).toList();
    }
}
