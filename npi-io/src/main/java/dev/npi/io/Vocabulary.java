package dev.npi.io;

import com.google.common.base.CharMatcher;
import java.util.Set;
import java.util.regex.Pattern;

/** What the values of a status or mode column say on their own. All methods take a {@link Labels#code}. */
final class Vocabulary {
    private static final Set<String> CENSORED = Headers.words("""
            censored censor cens rightcensored rcensored suspended suspension susp survived surviving survivor alive living
            running stillrunning working operating withdrawn removed lost losttofollowup nofailure notfailed unfailed
            noevent runout zensiert censuré censurado""");
    private static final Set<String> NO = Headers.words("false no falsch nein faux non falso");
    private static final Set<String> YES = Headers.words("true yes wahr ja vrai oui verdadero");
    private static final Set<String> FAILED = Headers.words("failed fail failure f ausgefallen ausfall");
    private static final Set<String> EVENTS =
            Headers.words("dead death died deceased event relapse broken exact observed");
    private static final Set<String> UNSURE = Headers.words("unknown unk missing pending");
    private static final Set<String> PERHAPS_RUNNING =
            Headers.words("inservice stillinservice inuse ok good active intact");
    private static final Set<String> LEFT_OR_INTERVAL =
            Headers.words("left leftcensored lcensored interval intervalcensored icensored");
    private static final CharMatcher JOINERS = CharMatcher.anyOf(" _-");
    private static final Pattern NUMBER = Pattern.compile("[+-]?\\d+([.,]\\d+)?");

    private Vocabulary() {}

    /** Says whether it is a word that can only mean censored. */
    static boolean saysCensored(String code) {
        return CENSORED.contains(JOINERS.removeFrom(code));
    }

    /** Says whether it is a sign that usually means censored, but may be the name of a mode. */
    static boolean suggestsCensored(String code) {
        return code.equals("0") || code.equals("-") || code.equals("right") || code.equals("none") || NO.contains(code);
    }

    /** Says whether it is a letter that means censored because of another value in its column. */
    static boolean isCensoredBeside(String code, Set<String> codes) {
        return ((code.equals("s") || code.equals("c")) && codes.contains("f"))
                || (code.equals("n") && codes.contains("y"));
    }

    /** Says whether it stands for any failure at all, so that no other label can be a mode beside it. */
    static boolean saysFailed(String code) {
        return FAILED.contains(code) || YES.contains(code) || code.equals("y");
    }

    static boolean isFailure(String code) {
        return saysFailed(code) || code.equals("1") || EVENTS.contains(code);
    }

    static boolean isYes(String code) {
        return YES.contains(code) || code.equals("y");
    }

    static boolean isNo(String code) {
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

    static boolean isLeftOrInterval(String code) {
        return LEFT_OR_INTERVAL.contains(JOINERS.removeFrom(code));
    }

    static boolean isNumber(String code) {
        return NUMBER.matcher(code).matches();
    }
}
