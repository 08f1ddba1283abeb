package dev.npi.io;

import static java.util.stream.Collectors.joining;

import dev.npi.core.GroupedLifetimes;
import dev.npi.core.Lifetimes;
import dev.npi.core.spi.Words;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import java.util.zip.ZipException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One call of a {@link LifetimeReader}: reads each source, and joins what they hold under common names. */
final class Reading {
    private static final Logger LOG = LoggerFactory.getLogger(Reading.class);

    private static final int PARALLEL_FROM_UNITS = 50_000;

    private final Settings settings;
    private final Names modes = new Names(Labels::code);
    private final Names groups = new Names(Labels::fold);
    private final Names subsets = new Names(Labels::fold);
    private final Samples samples = new Samples();
    private final List<SourceSummary> summaries = new ArrayList<>();
    private final Set<String> notes = new LinkedHashSet<>();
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
    }

    LifetimeData read(List<Source> sources) {
        String all = sources.stream().map(Source::name).collect(joining(", "));
        if (sources.stream().map(Source::name).distinct().count() < sources.size()) {
            throw new InputException(all, "a file is named twice, which would count its units twice. Name it once.");
        }
        several = sources.size() > 1;
        boolean stemsDiffer = sources.stream()
                        .map(source -> Labels.fold(source.stem()))
                        .distinct()
                        .count()
                == sources.size();
        for (Source source : sources) {
            String ownName = stemsDiffer ? source.stem() : source.name();

            read(source, several ? ownName : GroupedLifetimes.ALL);
        }
        try {
            checkNames();
            checkListedValues("--censored", settings.censored);
            checkListedValues("--failed", settings.failed);
        } catch (Problem problem) {
            throw problem.at(all);
        }
        Map<String, GroupedLifetimes> joined = samples.join(settings.threads > 1 && units > PARALLEL_FROM_UNITS);
        LOG.debug("Sorted {} units", units);
        if (sawLongTime) {
            joined.values().stream()
                    .flatMap(subset -> Samples.nearTie(subset.pooled()).stream())
                    .findFirst()
                    .ifPresent(notes::add);
        }
        return new LifetimeData(joined, summaries, notes);
    }

    private void read(Source source, String defaultGroup) {
        String place = source.name();
        try (var raw = new RawInput(source.open(), settings);
                TextDecoding text = TextDecoding.open(raw, settings)) {
            place += text.sheet() == null ? "" : ", sheet " + Problem.quote(text.sheet());
            var blocks = new BlockCutter(text.stream(), settings);
            Plan plan = Plan.of(blocks.head(), text.sheet() != null, settings);
            LOG.debug("Reading {}, whose columns are {}", place, plan.layout().headers());
            Scan scan = Scan.of(place, plan, blocks);
            LOG.debug("Read {} rows", scan.total(c -> c.rowsKept));
            Coding coding = collect(plan, scan, defaultGroup);
            addNotes(place, plan, scan, coding);
            summaries.add(new SourceSummary(
                    place, scan.total(c -> c.rowsKept), plan.columns(), coding.censoredValues(), raw.sha256()));
        } catch (Problem problem) {
            throw problem.at(place);
        } catch (IOException e) {
            throw new InputException(place, explain(e), e);
        }
    }

    private Coding collect(Plan plan, Scan scan, String defaultGroup) {
        Coding coding;
        try {
            checkUnits(scan);
            coding = new Coding(plan, scan);
        } catch (Problem problem) {
            throw scan.refusal(problem);
        }
        Map<String, String> modeByProvisional = new HashMap<>();
        for (Outcome outcome : scan.outcomes()) {
            if (!coding.isCensored(outcome)) {
                Optional<String> mode = coding.mode(outcome).map(modes::of);
                madeUnspecified |= mode.isEmpty();
                modeByProvisional.put(outcome.provisionalName, mode.orElse(Lifetimes.UNSPECIFIED_MODE));
            }
        }
        for (Bucket bucket : scan.buckets()) {
            bucket.kept()
                    .ifPresent(sample -> samples.add(
                            bucket.subset.isEmpty() ? GroupedLifetimes.ALL : subsets.of(bucket.subset),
                            groups.of(bucket.group.isEmpty() ? defaultGroup : bucket.group),
                            summaries.size(),
                            sample,
                            modeByProvisional));
        }
        statusValues.addAll(coding.values());
        sawLongTime |= scan.collectors().stream().anyMatch(RowCollector::sawLongTime);
        return coding;
    }

    private void checkUnits(Scan scan) {
        long found = scan.total(RowCollector::units);
        if (found == 0) {
            throw new Problem(
                    scan.total(c -> c.rowsSkipped) > 0
                            ? "no units are left after skipping the incomplete rows. Check the columns."
                            : "the table is empty: there are no units below the header. Add a row for each.");
        }
        units += found;
        if (units > Limits.UNITS) {
            throw Limits.manyUnits();
        }
    }

    private void addNotes(String place, Plan plan, Scan scan, Coding coding) {
        List<String> found = new ArrayList<>(coding.notes());
        plan.numbers().note().ifPresent(found::add);
        if (plan.layout().titleRows() > 0) {
            found.add("Passed over " + Words.count(plan.layout().titleRows(), "title row") + " above the header.");
        }
        long skipped = scan.total(c -> c.rowsSkipped);
        if (skipped > 0) {
            found.add("Skipped " + Words.count(skipped, "incomplete row") + ".");
        }
        plan.columns()
                .possibleCounts()
                .forEach(header -> found.add("Each row is one unit. If column " + Problem.quote(header)
                        + " counts units, name it with --count."));
        plan.columns()
                .pooledGroups()
                .forEach(header -> found.add("The groups in column " + Problem.quote(header)
                        + " are pooled. To keep them apart, give --by " + Problem.quote(header) + "."));
        scan.collectors().stream()
                .map(c -> c.inCodePage)
                .filter(Objects::nonNull)
                .findFirst()
                .ifPresent(name -> found.add("The text is not UTF-8, and is read as Windows-1252. If "
                        + Problem.quote(name) + " looks wrong, give --encoding."));
        found.forEach(note -> notes.add(several ? place + ": " + note : note));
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
        Stream.of(modes, groups, subsets)
                .flatMap(names -> names.spellings.values().stream())
                .filter(name -> name.indexOf('\n') >= 0 || name.indexOf('\r') >= 0)
                .sorted()
                .findFirst()
                .ifPresent(name ->
                        notes.add("The name " + Problem.quote(name) + " spans lines. Check that no quote is astray."));
    }

    /** A mistyped value would otherwise turn censored units into failures, or the other way round. */
    private void checkListedValues(String option, List<String> listed) {
        List<String> absent = listed.stream()
                .filter(value -> !Labels.among(value, statusValues))
                .toList();
        if (!absent.isEmpty() && absent.size() == listed.size()) {
            throw new Problem("no row has the value " + Problem.quoteAll(absent) + " that " + option
                    + " lists. The values are " + Problem.quoteAll(new TreeSet<>(statusValues))
                    + ". If nothing is censored, give --uncensored.");
        }
        if (!absent.isEmpty()) {
            notes.add("No row has the value " + Problem.quoteAll(absent) + " that " + option + " lists.");
        }
    }

    private static String explain(IOException e) {
        if (e instanceof NoSuchFileException) {
            return "there is no such file. Check the name and the folder.";
        }
        if (e instanceof AccessDeniedException) {
            return "permission to read it is denied.";
        }
        boolean packed = e instanceof ZipException || e instanceof EOFException;
        return (packed ? "the compressed data are damaged or cut short (" : "it cannot be read (") + e.getMessage()
                + ").";
    }
}
