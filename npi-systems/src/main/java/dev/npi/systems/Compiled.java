package dev.npi.systems;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** All that is worked out from a structure with no data. Each part is made once, when first needed, for all threads. */
final class Compiled {
    /** What is made for one way of typing the components. Subsets of one file mostly have the same. */
    record Typed(Typing typing, Supplier<Route> route, Supplier<Diagram> flat, Supplier<Signature> signature) {}

    final Logic logic;
    final Supplier<Diagram> diagram;
    final Supplier<CutSets> cutSets;
    private @Nullable Typed latest;

    Compiled(Block system) {
        logic = new Logic(system);
        diagram = new Once<>(() -> DiagramBuilder.of(logic));
        cutSets = new Once<>(() -> new CutSets(logic, diagram.get()));
    }

    synchronized Typed typed(Typing typing) {
        if (latest == null || !latest.typing.equals(typing)) {
            Supplier<Diagram> flat = new Once<>(() -> Signature.flatten(diagram.get(), typing));
            latest = new Typed(
                    typing,
                    new Once<>(() -> Route.of(diagram.get(), typing)),
                    flat,
                    new Once<>(() -> new Signature(flat.get(), typing)));
        }
        return latest;
    }

    /** With all else working, a component matters for certain if it stops the system alone, and else not at all. */
    List<String> singlePoints() {
        var pass = new Pass(diagram.get());
        Arrays.fill(pass.works, 1);
        pass.up();
        pass.down();
        return components(variable -> pass.importance(variable) > 0);
    }

    List<String> irrelevant() {
        Diagram built = diagram.get();
        return components(variable -> !built.asks(variable));
    }

    private List<String> components(IntPredicate ofVariable) {
        Diagram built = diagram.get();
        return logic.names(IntStream.range(0, built.variableCount())
                .filter(ofVariable)
                .map(built::component)
                .filter(component -> component >= 0)
                .sorted()
                .toArray());
    }
}
