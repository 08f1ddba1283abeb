package dev.npi.io.internal.meaning;

import com.google.common.base.Splitter;
import dev.npi.io.Role;
import dev.npi.io.internal.Lexicon;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * What a header is about, once its words for a time or a status are taken away: "pfs" in PFS_MONTHS and PFS_STATUS,
 * "p" in ptime and pstat, and "2" in t2 and d2.
 *
 * @param saysTime whether it had a word for a time, or a unit
 * @param saysStatus whether it had a word for a status
 */
public record Stem(String text, boolean saysTime, boolean saysStatus) {
    private static final Set<String> TIME_WORDS = Lexicon.HEADERS.words("time-words");
    private static final Set<String> TIME_LETTERS = Lexicon.HEADERS.words("time-letters");
    private static final Set<String> STATUS_WORDS = Lexicon.HEADERS.words("status-words");
    private static final Set<String> STATUS_LETTERS = Lexicon.HEADERS.words("status-letters");
    private static final Set<String> PLAIN = Lexicon.HEADERS.words("plain-stems");
    private static final Set<String> DEATH = Lexicon.HEADERS.words("death-stems");
    private static final Set<String> ENDPOINTS = Lexicon.HEADERS.words("endpoint-stems");
    private static final Splitter AT_DIGITS = Splitter.on(Pattern.compile("(?<=\\D)(?=\\d)|(?<=\\d)(?=\\D)"));
    private static final Pattern TIME_AFFIX =
            Pattern.compile("^time(to)?(?=.)|(?<=.)(times?|days|months|years|hours)$");
    private static final Pattern STATUS_AFFIX = Pattern.compile("^status(?=.)|(?<=.)(status|stat|cens|censor|event)$");

    static Stem of(Header header) {
        List<String> words =
                header.words().stream().flatMap(AT_DIGITS::splitToStream).toList();
        var text = new StringBuilder();
        boolean time = header.unit().isPresent() || header.names(Role.TIME);
        boolean status = false;
        for (String word : words) {
            if (TIME_WORDS.contains(word) || Header.UNITS.contains(word) || TIME_LETTERS.contains(word)) {
                time = true;
            } else if (STATUS_WORDS.contains(word) || (words.size() > 1 && STATUS_LETTERS.contains(word))) {
                status = true;
            } else if (!Header.FILLERS.contains(word)) {
                String timeless = TIME_AFFIX.matcher(word).replaceFirst("");
                String bare = STATUS_AFFIX.matcher(timeless).replaceFirst("");
                time |= !timeless.equals(word);
                status |= !bare.equals(timeless);
                text.append(bare);
            }
        }
        return new Stem(text.toString(), time, status && !time);
    }

    /** Says whether it tells no one endpoint from another, as in "time", "futime" or "failure status". */
    public boolean isPlain() {
        return text.isEmpty() || PLAIN.contains(text);
    }

    /** Says whether it is a known way to end, such as death or relapse. */
    public boolean isEndpoint() {
        return isDeath() || ENDPOINTS.contains(text);
    }

    public boolean isDeath() {
        return DEATH.contains(text);
    }

    /** Says whether a status with another stem surely belongs to a time with this one. */
    public boolean isSharedBy(Stem status) {
        return !isPlain() && text.equals(status.text) && (status.saysStatus || status.isEndpoint());
    }

    /** Says whether it probably does: "rtime" and "recur", or "OS_MONTHS" and "vital status". */
    public boolean suits(Stem status) {
        return isSharedBy(status)
                || (isDeath() && status.isDeath())
                || (!isPlain() && status.isEndpoint() && status.text.startsWith(text));
    }
}
