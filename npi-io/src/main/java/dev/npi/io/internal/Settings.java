package dev.npi.io.internal;

import com.google.common.collect.ImmutableListMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.Multimaps;
import dev.npi.io.internal.Cure.Choice;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** The choices of a reader, in the form in which advice gives them, so that advice can be tried. It is immutable. */
public final class Settings {
    public static final Settings DEFAULT =
            new Settings(Option.HISTORIES.of("To read such data, use withHistories()."), AdviceStyle.JAVA, bytes -> {});

    private final Cure given;
    private final ImmutableListMultimap<Enum<?>, Choice> bySetting;
    private final AdviceStyle adviceStyle;
    private final LongConsumer progress;

    private Settings(Cure given, AdviceStyle adviceStyle, LongConsumer progress) {
        this.given = given;
        this.adviceStyle = adviceStyle;
        this.progress = progress;
        bySetting = Multimaps.index(given.choices(), Choice::setting);
    }

    /** Returns these settings with more, each in place of an earlier one of its name unless it may be repeated. */
    public Settings with(Cure more) {
        return new Settings(
                given.only(old -> old.isKeyed() || !more.has(old.setting())).and(more), adviceStyle, progress);
    }

    public Settings with(AdviceStyle style) {
        return new Settings(given, style, progress);
    }

    public Settings with(LongConsumer bytesRead) {
        return new Settings(given, adviceStyle, bytesRead);
    }

    public Settings without(Cure some) {
        return new Settings(given.only(old -> !some.choices().contains(old)), adviceStyle, progress);
    }

    public Cure given() {
        return given;
    }

    public AdviceStyle adviceStyle() {
        return adviceStyle;
    }

    public LongConsumer progress() {
        return progress;
    }

    public boolean has(Enum<?> setting) {
        return bySetting.containsKey(setting);
    }

    /** Returns the values of a setting, which are none if it is not given. */
    public List<String> values(Enum<?> setting) {
        return has(setting) ? bySetting.get(setting).get(0).values() : List.of();
    }

    public Optional<String> value(Enum<?> setting) {
        return values(setting).stream().findFirst();
    }

    /** Returns the values of each time that a setting was given. */
    public List<List<String>> each(Option option) {
        return Lists.transform(bySetting.get(option), Choice::values);
    }

    public List<String> censored() {
        return values(Option.CENSORED);
    }

    public List<String> failed() {
        return values(Option.FAILED);
    }

    public boolean codingIsGiven() {
        return has(Option.UNCENSORED) || !censored().isEmpty() || !failed().isEmpty();
    }

    public boolean readsHistories() {
        return values(Option.HISTORIES).isEmpty();
    }

    public boolean skipsHiddenRows() {
        return values(Option.HIDDEN_ROWS).contains("skip");
    }

    public @Nullable LocalDate asOf() {
        return value(Option.AS_OF).map(LocalDate::parse).orElse(null);
    }

    public int threads() {
        return value(Option.THREADS)
                .map(Integer::parseInt)
                .orElse(Math.min(8, Runtime.getRuntime().availableProcessors()));
    }
}
