package dev.npi.io;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.npi.core.GroupedLifetimes;
import dev.npi.core.Histories;
import dev.npi.core.Lifetimes;
import dev.npi.core.spi.Wording;
import dev.npi.io.internal.Limits;
import dev.npi.io.internal.Message;
import dev.npi.io.internal.Problem;
import dev.npi.io.internal.Settings;
import dev.npi.io.internal.layout.Bucket;
import dev.npi.io.internal.layout.Harvest;
import dev.npi.io.internal.meaning.Coding;
import dev.npi.io.internal.meaning.Outcome;
import dev.npi.io.internal.value.Labels;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.slf4j.LoggerFactory;

/** One call of a {@link LifetimeReader}: reads each source, and joins what they hold under common names. */
final class Reading {

    private static final int PARALLEL_FROM_UNITS = 50_000;

    private final Settings settings;
    private final Names modes = new Names(Labels::code);
    private final Names groups = new Names(Labels::fold);
    private final SampleStore samples = new SampleStore();
    private final HistoryStore histories = new HistoryStore();
    private final RunningStore running;
    private final List<SourceSummary> summaries = new ArrayList<>();
    private final Set<Remark> notes = new LinkedHashSet<>();
    private final List<Remark> warnings = new ArrayList<>();
    private final List<String> statusValues = new ArrayList<>();
    private boolean madeUnspecified;
    private boolean sawLongTime;
    private boolean several;
    private long units;

    /** The first spelling of each label, which stands for all that differ from it only in case. */
    private record Names(UnaryOperator<String> fold, Map<String, String> spellings) {
        Names(UnaryOperator<String> fold) {
            this(fold, new HashMap<>());
        }

        String of(String label) {
            return spellings.computeIfAbsent(fold.apply(label), folded -> label);
        }
    }

    Reading(Settings settings) {
        this.settings = settings;
        running = new RunningStore(settings);
    }

    LifetimeData read(List<Source> sources) {
        String all = sources.stream().map(Source::name).collect(joining(", "));
        if (sources.stream().map(Source::name).distinct().count() < sources.size()) {
            throw new InputException(all + ": a file is named twice, which would count its units twice. Name it once.");
        }
        several = sources.size() > 1;
        boolean stemsDiffer = sources.stream()
                        .map(source -> Labels.fold(source.stem()))
                        .distinct()
                        .count()
                == sources.size();
        for (Source source : sources) {
            String ownName = stemsDiffer ? source.stem() : source.name();
            add(new SourceReading(source, settings), several ? ownName : GroupedLifetimes.ALL);
        }
        return join(all);
    }

    Inspection inspect(Source source) {
        var reading = new SourceReading(source, settings);
        try {
            add(reading, GroupedLifetimes.ALL);
            LifetimeData data = join(source.name());
            return new Inspection(
                    reading,
                    data,
                    Stream.concat(warnings.stream(), notes.stream()).toList());
        } catch (InputException e) {
            Remark refusal = e.remark != null
                    ? e.remark
                    : remark(Remark.Kind.REFUSAL, Message.of("{}", requireNonNull(e.getMessage())));
            List<Remark> remarks = new ArrayList<>(List.of(refusal));
            remarks.addAll(reading.warnings);
            reading.notes().forEach(note -> remarks.add(remark(Remark.Kind.NOTE, note)));
            return new Inspection(reading, null, remarks);
        }
    }

    private LifetimeData join(String names) {
        try {
            checkNames();
            Coding.checkListed(settings, statusValues).forEach(note -> note("{}", note));
            running.check();
        } catch (Problem problem) {
            throw new InputException(remark(Remark.Kind.REFUSAL, Message.of("{}: {}", names, problem.message())));
        }
        boolean parallel = settings.threads() > 1 && units > PARALLEL_FROM_UNITS;
        Map<String, GroupedLifetimes> joined = running.join(samples.join(parallel));
        LoggerFactory.getLogger(Reading.class).debug("Sorted {} units", units);
        if (sawLongTime) {
            StreamSupport.stream(joined.values().spliterator(), parallel)
                    .map(subset -> SampleStore.nearTie(subset.pooled()))
                    .flatMap(Optional::stream)
                    .findFirst()
                    .ifPresent(text -> note("{}", text));
        }
        return histories.isEmpty()
                ? new LifetimeData(joined, Map.of(), Optional::empty, summaries, texts(notes), texts(warnings))
                : joinHistories(names, joined);
    }

    private LifetimeData joinHistories(String names, Map<String, GroupedLifetimes> plain) {
        Map<String, Histories> joined = new HashMap<>();
        plain.forEach((subset, units) -> {
            try {
                joined.put(subset, histories.join(Map.of(subset, units)));
            } catch (IllegalArgumentException e) {
                String place = plain.size() == 1 ? names : names + ", subset " + Message.quote(subset);
                throw new InputException(place + ": " + e.getMessage(), e);
            }
        });
        if (groups.spellings.size() > 1) {
            List<String> pooled = groups.spellings.values().stream().sorted().toList();
            note("The groups {} are pooled.", Wording.plain().groups(pooled));
        }
        Histories first = joined.values().iterator().next();
        HistoryStore store = histories;
        return new LifetimeData(
                Map.of(),
                joined,
                joined.size() == 1 ? () -> Optional.of(first) : () -> Optional.of(store.join(plain)),
                summaries,
                texts(notes),
                texts(warnings));
    }

    private void add(SourceReading reading, String defaultGroup) {
        if (reading.refusal != null) {
            throw new InputException(reading.refusal);
        }
        Harvest harvest = requireNonNull(reading.attempt.harvest);
        LoggerFactory.getLogger(Reading.class)
                .debug("Read {} rows of {}", harvest.findings().rows(), reading.name);
        units += harvest.units();
        if (units > Limits.UNITS) {
            throw new InputException(
                    reading.name + ": " + Limits.manyUnits().message().in(settings.adviceStyle()));
        }
        Map<String, String> modeByProvisional = modesOf(harvest.findings().coding());
        SubsetRows.Modes named = provisional -> Optional.ofNullable(modeByProvisional.get(provisional));
        for (Bucket bucket : harvest.buckets()) {
            if (bucket.hasRows()) {
                String group = groups.of(bucket.group.isEmpty() ? defaultGroup : bucket.group);
                String subset = samples.add(
                        bucket.subset.isEmpty() ? GroupedLifetimes.ALL : bucket.subset, group, bucket, named);
                bucket.keptSpans().ifPresent(spans -> histories.add(subset, spans, modeByProvisional));
                bucket.keptRunning().ifPresent(rows -> running.add(subset, rows, named));
            }
        }
        statusValues.addAll(harvest.findings().values());
        sawLongTime |= harvest.sawLongTime();
        reading.notes().forEach(note -> note("{}{}", several ? reading.name + ": " : "", note));
        warnings.addAll(reading.warnings);
        running.weigh(harvest)
                .ifPresent(warning ->
                        warnings.add(remark(Remark.Kind.WARNING, Message.of("{}: {}", reading.name, warning))));
        summaries.add(new SourceSummary(reading, harvest));
    }

    /** Returns the mode for each provisional name of a failure. */
    private Map<String, String> modesOf(Coding coding) {
        Map<String, String> modeByProvisional = new HashMap<>();
        for (Outcome outcome : coding.outcomes()) {
            if (!coding.isCensored(outcome)) {
                Optional<String> mode = coding.mode(outcome).map(modes::of);
                madeUnspecified |= mode.isEmpty();
                modeByProvisional.put(outcome.provisionalName, mode.orElse(Lifetimes.UNSPECIFIED_MODE));
            }
        }
        return modeByProvisional;
    }

    private void checkNames() {
        if (modes.spellings.size() > Limits.MODES) {
            throw Limits.manyModes();
        }
        if (madeUnspecified && modes.spellings.containsKey(Lifetimes.UNSPECIFIED_MODE)) {
            throw new Problem(
                    "failures with no mode get the mode \"unspecified\", which the data also use. Fill in the blank"
                            + " modes, or rename that one.");
        }
        Stream.concat(
                        Stream.of(modes, groups).flatMap(names -> names.spellings.values().stream()),
                        samples.subsetNames())
                .filter(name -> name.indexOf('\n') >= 0 || name.indexOf('\r') >= 0)
                .min(Comparator.naturalOrder())
                .ifPresent(name ->
                        note("The name {} spans lines. Check for a missing or extra quote.", Message.quote(name)));
    }

    private void note(String template, Object... arguments) {
        notes.add(remark(Remark.Kind.NOTE, Message.of(template, arguments)));
    }

    private Remark remark(Remark.Kind kind, Message message) {
        return Remark.of(kind, message, settings.adviceStyle(), List.of());
    }

    private static List<String> texts(Collection<Remark> remarks) {
        return remarks.stream().map(Remark::text).toList();
    }
}
