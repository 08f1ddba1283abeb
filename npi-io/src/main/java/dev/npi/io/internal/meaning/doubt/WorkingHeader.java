package dev.npi.io.internal.meaning.doubt;

import static dev.npi.io.Role.LOWER;
import static dev.npi.io.Role.UPPER;

import com.google.common.collect.Maps;
import dev.npi.io.internal.Lexicon;
import dev.npi.io.internal.Message;
import dev.npi.io.internal.Option;
import dev.npi.io.internal.Problem;
import dev.npi.io.internal.meaning.CensoringRule;
import dev.npi.io.internal.meaning.Header;
import dev.npi.io.internal.meaning.Phrases;
import dev.npi.io.internal.meaning.Vocabulary;
import dev.npi.io.internal.value.Labels;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Under a header such as "active" or "left_censored", 1 or "yes" does not mean what it would under "status". */
final class WorkingHeader extends Doubt {
    private static final Set<String> WORKING = Lexicon.HEADERS.words("working");
    private static final Set<String> PERHAPS = Lexicon.HEADERS.words("perhaps-working");
    private static final Pattern LEFT = Pattern.compile("(is)?(left|l|interval)cens.*|.*cens[a-z]*left");

    WorkingHeader(Doubts doubts) {
        super(doubts);
    }

    @Override
    void weigh() {
        firstOf(IntStream.range(0, columns.size()).filter(columns::isStatus), this::weigh);
        firstOf(columns.spare().filter(this::namesLeft), this::weigh);
    }

    private void weigh(int status) {
        Header header = header(status);
        Map<String, String> labels = values(status).values();
        List<String> yes = List.copyOf(Maps.filterKeys(labels, code -> code.equals("1") || Vocabulary.isYes(code))
                .values());
        long no = labels.keySet().stream()
                .filter(code -> code.equals("0") || Vocabulary.isNo(code))
                .count();
        if (yes.isEmpty() || yes.size() + no < labels.size()) {
            return;
        }
        if (namesLeft(status)) {
            raise(
                    new Problem(
                            status,
                            "it marks left censoring or intervals, which a flag cannot tell the reader. Write \"left\" for each unit that had failed by its time and \"failed\" for the others, or give two ages with {} and {}.",
                            LOWER,
                            UPPER),
                    columns.isStatus(status) && !settings.codingIsGiven());
            return;
        }
        boolean surely = WORKING.contains(header.key().replaceFirst("^is", ""));
        boolean likely = surely
                || WORKING.contains(header.stem().text())
                || header.hasWord(WORKING)
                || Phrases.readsLikeSurvival(String.join(" ", header.words()));
        if ((likely || PERHAPS.contains(header.key()))
                && !header.key().contains("cens")
                && !settings.codingIsGiven()
                && !CensoringRule.seemsCensored(evidence, status, yes.get(0))) {
            boolean working =
                    likely || Labels.among(candidates.longestLived(status, List.copyOf(labels.keySet())), yes);
            var problem = new Problem(status, "under this header, {} need not mean failed.", Message.quoteAll(yes));
            for (Option option :
                    working ? List.of(Option.CENSORED, Option.FAILED) : List.of(Option.FAILED, Option.CENSORED)) {
                problem = problem.offer(
                        option.of(yes), "If it means {}", option == Option.FAILED ? "failed" : "still working");
            }
            raise(problem, surely);
        }
    }

    private boolean namesLeft(int column) {
        return LEFT.matcher(header(column).key()).matches() && !columns.has(LOWER);
    }
}
