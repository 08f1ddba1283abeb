package dev.npi.report.internal.content;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;

import com.google.common.collect.Lists;
import com.google.common.primitives.Ints;
import dev.npi.core.spi.Report;
import dev.npi.report.internal.content.Sections.Section;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collector;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Some subsets of the data, and the analysis to run on each.
 *
 * @param counting adds a subset to what was read
 */
public record Subsets<T>(
        String column, Map<String, T> data, Function<? super T, Report> analysis, BiConsumer<Input, T> counting) {
    private static final int BATCHES = 64;
    private static final int LARGEST_BATCH = 256;

    private record Batch<B>(
            @Nullable B result, Input input, @Nullable IllegalArgumentException refusal) {}

    /** Runs the first subset alone, and does not count it. */
    public Section first() {
        String value = data.keySet().iterator().next();
        try {
            return new Section(value, analysis.apply(requireNonNull(data.get(value))));
        } catch (IllegalArgumentException e) {
            throw refusal(value, e);
        }
    }

    /** Runs them all, and holds their reports. */
    public List<Section> sections(Input read) {
        return run(read, mapping(Subsets::putTogether, toList())).stream()
                .flatMap(List::stream)
                .toList();
    }

    /** A lazy report is needed whole, and that work is best shared among the threads too. */
    private static Section putTogether(Section section) {
        section.report().tables();
        return section;
    }

    /**
     * Runs them all on all cores, and returns in order what became of each batch of reports. Of several refusals the
     * first is thrown, whichever thread met it.
     */
    public <B> List<B> run(Input read, Collector<Section, ?, B> keeping) {
        int size = Ints.constrainToRange(data.size() / BATCHES, 1, LARGEST_BATCH);
        List<Batch<B>> batches =
                inParallel(Lists.partition(List.copyOf(data.entrySet()), size), subsets -> runBatch(subsets, keeping));
        List<B> results = new ArrayList<>();
        for (Batch<B> batch : batches) {
            if (batch.refusal != null) {
                throw batch.refusal;
            }
            read.addAll(batch.input);
            results.add(requireNonNull(batch.result));
        }
        return results;
    }

    /** If memory runs out, all threads stop and let go of their results, so that there is room to say so. */
    private static <P, R> List<R> inParallel(List<P> parts, Function<P, R> work) {
        List<@Nullable R> results = new ArrayList<>(Collections.nCopies(parts.size(), null));
        var shortage = new AtomicReference<OutOfMemoryError>();
        IntStream.range(0, parts.size()).parallel().forEach(part -> {
            try {
                if (shortage.get() == null) {
                    results.set(part, work.apply(parts.get(part)));
                }
            } catch (OutOfMemoryError e) {
                shortage.set(e);
                Collections.fill(results, null);
            }
        });
        if (shortage.get() != null) {
            throw shortage.get();
        }
        return results.stream().map(Objects::requireNonNull).toList();
    }

    private <A, B> Batch<B> runBatch(List<Map.Entry<String, T>> subsets, Collector<Section, A, B> keeping) {
        A kept = keeping.supplier().get();
        var input = new Input();
        for (Map.Entry<String, T> entry : subsets) {
            String value = entry.getKey();
            T subset = entry.getValue();
            counting.accept(input, subset);
            try {
                keeping.accumulator().accept(kept, new Section(value, analysis.apply(subset)));
            } catch (IllegalArgumentException e) {
                return new Batch<>(null, input, refusal(value, e));
            }
        }
        return new Batch<>(keeping.finisher().apply(kept), input, null);
    }

    private IllegalArgumentException refusal(String value, IllegalArgumentException cause) {
        return new IllegalArgumentException(column + " = " + value + ": " + cause.getMessage(), cause);
    }
}
