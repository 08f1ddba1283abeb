package dev.npi.io.internal.meaning;

import com.google.common.base.CharMatcher;
import dev.npi.io.internal.Lexicon;
import dev.npi.io.internal.value.Labels;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What the values of a status or mode column say on their own. All methods take a {@link Labels#code}. */
public final class Vocabulary {
    private static final Set<String> CENSORED = Lexicon.LABELS.words("censored");
    private static final Set<String> CENSORED_ALONE = Lexicon.LABELS.words("censored-alone");
    private static final Set<String> NO = Lexicon.LABELS.words("no");
    private static final Set<String> YES = Lexicon.LABELS.words("yes");
    private static final Set<String> FAILED = Lexicon.LABELS.words("failed");
    private static final Set<String> EVENTS = Lexicon.LABELS.words("events");
    private static final Set<String> UNSURE = Lexicon.LABELS.words("unsure");
    private static final Set<String> PERHAPS_RUNNING = Lexicon.LABELS.words("perhaps-running");
    private static final Set<String> LEFT_OR_INTERVAL = Lexicon.LABELS.words("left-or-interval");
    private static final CharMatcher JOINERS = CharMatcher.anyOf(" _-");
    private static final Pattern NUMBER = Pattern.compile("[+-]?\\d+([.,]\\d+)?");
    /** A code with its meaning, such as 0:LIVING. */
    private static final Pattern EXPLAINED = Pattern.compile("(\\d)\\h*[:=]\\h*(\\p{L}.*)");

    private Vocabulary() {}

    /** Says whether it is a word that can only mean censored. */
    public static boolean saysCensored(String code) {
        Matcher explained = EXPLAINED.matcher(code);
        if (explained.matches()) {
            return saysCensored(explained.group(2))
                    || (code.startsWith("0") && Phrases.readsLikeSurvival(explained.group(2)));
        }
        return cannotBeMode(code) || CENSORED_ALONE.contains(code);
    }

    /** Says whether it means censored even beside a status that says failed. Stored results rely on these staying few. */
    static boolean cannotBeMode(String code) {
        return CENSORED.contains(JOINERS.removeFrom(code));
    }

    /** Says whether it is a sign that usually means censored, but may be the name of a mode. */
    public static boolean suggestsCensored(String code) {
        return code.equals("0") || code.equals("-") || code.equals("right") || code.equals("none") || NO.contains(code);
    }

    /** Says whether it is a word or a sign for censored, or a letter that is so because of another value in its column. */
    public static boolean isCensoredAmong(String code, Set<String> codes) {
        return saysCensored(code)
                || suggestsCensored(code)
                || ((((code.equals("s") || code.equals("c")) && codes.contains("f"))
                                || (code.equals("n") && codes.contains("y")))
                        && !areLettered(codes));
    }

    /** Says whether the modes go by letters, so that C and F are two of them. */
    static boolean areLettered(Set<String> codes) {
        long first = Stream.of("a", "b", "d", "e").filter(codes::contains).count();
        return codes.stream().noneMatch(code -> code.length() > 1 && saysFailed(code))
                && (codes.stream().anyMatch(Vocabulary::saysCensored)
                        ? first >= 2
                        : first == 4 && codes.contains("c") && !codes.contains("s"));
    }

    /** Says whether it stands for any failure at all, so that no other label can be a mode beside it. */
    static boolean saysFailed(String code) {
        return FAILED.contains(code) || isYes(code);
    }

    public static boolean isFailure(String code) {
        Matcher explained = EXPLAINED.matcher(code);
        if (explained.matches()) {
            return isFailure(explained.group(2))
                    || (code.startsWith("1") && Phrases.readsLikeFailure(explained.group(2)));
        }
        return saysFailed(code) || code.equals("1") || EVENTS.contains(code);
    }

    public static boolean isYes(String code) {
        return YES.contains(code) || code.equals("y");
    }

    public static boolean isNo(String code) {
        return NO.contains(code) || code.equals("n");
    }

    /** Says whether it is a status that can be neither a mode nor censored without being told. */
    static boolean isUnsure(String code) {
        return UNSURE.contains(code) || (isNumber(code) && code.startsWith("-"));
    }

    /** Says whether it is too likely to mean censored to pass for a mode, and not sure enough to pass for censored. */
    static boolean isPerhapsRunning(String code) {
        return PERHAPS_RUNNING.contains(JOINERS.removeFrom(code));
    }

    /** Says whether it means that the unit had failed by its time. */
    public static boolean isLeft(String code) {
        return isLeftOrInterval(code) && code.startsWith("l");
    }

    public static boolean isLeftOrInterval(String code) {
        return LEFT_OR_INTERVAL.contains(JOINERS.removeFrom(code));
    }

    public static boolean isNumber(String code) {
        return NUMBER.matcher(code).matches();
    }
}
