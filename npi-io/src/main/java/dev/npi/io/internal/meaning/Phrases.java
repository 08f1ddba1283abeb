package dev.npi.io.internal.meaning;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import dev.npi.io.internal.Lexicon;
import java.util.List;
import java.util.Set;

/**
 * What a label reads like, word by word. That is evidence for a doubt, where {@link Vocabulary} settles a coding. All
 * methods take a {@link Labels#code}.
 */
public final class Phrases {
    private static final Set<String> LIKE_SURVIVAL = Lexicon.LABELS.words("like-survival");
    private static final Set<String> SURVIVAL = Lexicon.LABELS.words("survival-words");
    private static final Set<String> OPENINGS = Lexicon.LABELS.words("survival-openings");
    private static final Set<String> BETWEEN = Lexicon.LABELS.words("between-words");
    private static final Set<String> NEGATIONS = Lexicon.LABELS.words("negations");
    private static final Set<String> TESTS = Lexicon.LABELS.words("test-words");
    private static final Set<String> ENDS = Lexicon.LABELS.words("end-words");
    private static final Set<String> DEATHS = Lexicon.LABELS.words("death-words");
    private static final Set<String> FAILURES = Lexicon.LABELS.words("failure-words");
    private static final Set<String> CAUSES = Lexicon.LABELS.words("cause-words");
    private static final Splitter WORDS =
            Splitter.on(CharMatcher.forPredicate(Character::isLetter).negate()).omitEmptyStrings();

    private Phrases() {}

    /** Says whether it reads like a unit that had not failed: "Alive with disease", "Did not fail", "End of test". */
    public static boolean readsLikeSurvival(String code) {
        List<String> words = WORDS.splitToStream(code)
                .filter(word -> !BETWEEN.contains(word))
                .toList();
        String whole = String.join("", WORDS.split(code));
        if (words.isEmpty() || whole.equals("passedaway")) {
            return false;
        }
        if (LIKE_SURVIVAL.contains(whole)
                || Vocabulary.isPerhapsRunning(whole)
                || whole.startsWith("lostto")
                || SURVIVAL.contains(words.get(0))) {
            return true;
        }
        boolean survives = OPENINGS.contains(words.get(0)) && !has(words, CAUSES);
        survives |= (has(words, TESTS) && has(words, ENDS)) || whole.contains("inservice");
        survives |= whole.endsWith("free") && FAILURES.contains(whole.substring(0, whole.length() - "free".length()));
        for (int i = 0; i < words.size(); i++) {
            String word = words.get(i);
            // A "non-failure" is none, but a "non-critical failure" is one.
            boolean negated = i > 0 && NEGATIONS.contains(words.get(i - 1));
            boolean free = words.subList(Math.max(0, i - 1), Math.min(words.size(), i + 2))
                    .contains("free");
            if (FAILURES.contains(word) || DEATHS.contains(word)) {
                // One failure that stands is enough, as in "non-relapse mortality" and "died without relapse".
                if (!negated && !free && !survivesFirst(words, i)) {
                    return false;
                }
                survives = true;
            }
            survives |= SURVIVAL.contains(word) && !negated;
        }
        return survives;
    }

    /** Says whether it names a failure, or something that fails or kills. */
    public static boolean readsLikeFailure(String code) {
        List<String> words = WORDS.splitToList(code);
        return (has(words, FAILURES) || has(words, DEATHS) || has(words, CAUSES)) && !readsLikeSurvival(code);
    }

    /** Says whether it is a word that can only mean censored, or reads like one. */
    public static boolean mayMeanCensored(String code) {
        return Vocabulary.saysCensored(code) || readsLikeSurvival(code);
    }

    /** Says whether a word for survival comes before a word, as in "Patient alive with disease" and "Stable disease". */
    private static boolean survivesFirst(List<String> words, int index) {
        return words.get(index).equals("disease")
                && (has(words.subList(0, index), SURVIVAL) || OPENINGS.contains(words.get(0)));
    }

    private static boolean has(List<String> words, Set<String> among) {
        return words.stream().anyMatch(among::contains);
    }
}
