package dev.npi.report.internal.content;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The notes or the warnings of several subsets. One that holds for every subset is given once. */
public final class Remarks {
    private record Own(String subset, List<String> remarks) {}

    private final List<Own> all = new ArrayList<>();
    private boolean someHaveNone;

    public void add(String subset, List<String> remarks) {
        if (remarks.isEmpty()) {
            someHaveNone = true;
        } else {
            all.add(new Own(subset, remarks));
        }
    }

    /** Adds those of later subsets. */
    public void addAll(Remarks later) {
        all.addAll(later.all);
        someHaveNone |= later.someHaveNone;
    }

    /** Returns the common ones, and then the others with the name of their subset. */
    public Stream<String> sentences(Names names) {
        Set<String> common = new LinkedHashSet<>(someHaveNone ? List.of() : all.get(0).remarks);
        all.forEach(own -> common.retainAll(own.remarks));
        return Stream.concat(
                common.stream(),
                all.stream()
                        .flatMap(own -> own.remarks.stream()
                                .filter(remark -> !common.contains(remark))
                                .map(remark -> names.prefix(own.subset) + remark)));
    }
}
