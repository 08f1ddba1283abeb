package dev.npi.io.internal.meaning.doubt;

import com.google.common.collect.Maps;
import dev.npi.io.internal.Lexicon;
import dev.npi.io.internal.Message;
import dev.npi.io.internal.Option;
import dev.npi.io.internal.Problem;
import dev.npi.io.internal.meaning.CensoringRule;
import dev.npi.io.internal.meaning.Evidence;
import dev.npi.io.internal.meaning.Header;
import dev.npi.io.internal.meaning.Phrases;
import dev.npi.io.internal.meaning.Vocabulary;
import dev.npi.io.internal.value.Labels;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Under a header such as "active", 1 or "yes" may mean that the unit still works. It would be read as a failure. */
final class WorkingHeader extends Doubt {
    private static final Set<String> WORKING = Lexicon.HEADERS.words("working");
    private static final Set<String> PERHAPS = Lexicon.HEADERS.words("perhaps-working");

    WorkingHeader(Evidence evidence) {
        super(evidence);
    }

    @Override
    public Optional<Problem> weigh() {
        return settings.codingIsGiven()
                ? Optional.empty()
                : firstOf(IntStream.range(0, columns.size()).filter(columns::isStatus), this::weigh);
    }

    private Optional<Problem> weigh(int status) {
        Header header = evidence.header(status);
        boolean surely = WORKING.contains(header.key().replaceFirst("^is", ""));
        boolean likely = surely
                || WORKING.contains(header.stem().text())
                || header.hasWord(WORKING)
                || Phrases.readsLikeSurvival(String.join(" ", header.words()));
        if (!(likely || PERHAPS.contains(header.key())) || header.key().contains("cens")) {
            return Optional.empty();
        }
        Map<String, String> values = evidence.values(status).values();
        List<String> yes = List.copyOf(Maps.filterKeys(values, code -> code.equals("1") || Vocabulary.isYes(code))
                .values());
        List<String> no = List.copyOf(Maps.filterKeys(values, code -> code.equals("0") || Vocabulary.isNo(code))
                .values());
        if (yes.isEmpty()
                || yes.size() + no.size() < values.size()
                || CensoringRule.seemsCensored(evidence, status, yes.get(0))) {
            return Optional.empty();
        }
        boolean working = likely || Labels.among(candidates.longestLived(status, List.copyOf(values.keySet())), yes);
        Message ifWorking = Message.of("If it means still working, use {}.", Option.CENSORED.of(yes));
        Message ifFailed = Message.of("If it means failed, use {}.", Option.FAILED.of(yes));
        var problem = new Problem(
                status,
                "under this header, {} need not mean failed. {} {}",
                Message.quoteAll(yes),
                working ? ifWorking : ifFailed,
                working ? ifFailed : ifWorking);
        if (surely) {
            throw problem;
        }
        return Optional.of(problem);
    }
}
