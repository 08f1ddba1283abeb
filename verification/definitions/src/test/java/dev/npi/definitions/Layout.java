package dev.npi.definitions;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** A random system, as its text and as a test of each state. Bit i of a state says that component i works. */
record Layout(String text, IntPredicate works) {
    /** Returns a system of gates and networks on some components, which uses blocks and components many times over. */
    static Layout random(List<String> components, Random random) {
        List<Layout> pool = new ArrayList<>();
        IntStream.range(0, components.size())
                .forEach(i -> pool.add(new Layout(components.get(i), state -> (state >> i & 1) == 1)));
        List<Layout> unused = new ArrayList<>(pool);
        var text = new StringBuilder();
        while (unused.size() > 1 || text.isEmpty()) {
            List<Layout> parts = new ArrayList<>();
            for (int i = 2 + random.nextInt(3); i > 0; i--) {
                List<Layout> from = unused.isEmpty() || random.nextInt(3) == 0 ? pool : unused;
                Layout part = from.get(random.nextInt(from.size()));
                unused.remove(part);
                if (!parts.contains(part)) {
                    parts.add(part);
                }
            }
            Layout joined = random.nextInt(4) == 0 ? network(parts, random) : vote(parts, random);
            var named = new Layout("block" + pool.size(), joined.works);
            text.append(named.text).append(" = ").append(joined.text).append('\n');
            pool.add(named);
            unused.add(named);
        }
        return new Layout(text.toString(), unused.get(0).works);
    }

    /** Returns one network of all the components. */
    static Layout mesh(List<String> components, Random random) {
        return network(
                IntStream.range(0, components.size())
                        .mapToObj(i -> new Layout(components.get(i), state -> (state >> i & 1) == 1))
                        .toList(),
                random);
    }

    private static Layout vote(List<Layout> parts, Random random) {
        int needed = 1 + random.nextInt(parts.size());
        String list = parts.stream().map(Layout::text).collect(joining(needed == 1 ? " or " : ", "));
        return new Layout(
                needed == 1 ? list : needed + " of (" + list + ")",
                state -> parts.stream().filter(part -> part.works.test(state)).count() >= needed);
    }

    /** The parts are the points from 0, and then come the way in and the way out. */
    private static Layout network(List<Layout> parts, Random random) {
        int in = parts.size();
        int out = in + 1;
        List<String> names = new ArrayList<>(parts.stream().map(Layout::text).toList());
        names.addAll(List.of("in", "out"));
        boolean[][] linked = new boolean[out + 1][out + 1];
        List<String> links = new ArrayList<>();
        for (int i = 0; i < 2 * in + 2; i++) {
            // Each part is fed from the way in or an earlier part, so the network can work. The rest is at random.
            int to = i < in ? i : i <= in + 1 ? out : random.nextInt(in);
            int from = i < in ? Math.floorMod(random.nextInt(i + 1) - 1, in + 1) : random.nextInt(in);
            boolean bothWays = random.nextBoolean();
            if (from != to) {
                linked[from][to] = true;
                linked[to][from] |= bothWays;
                links.add(names.get(from) + (bothWays ? " -- " : " -> ") + names.get(to));
            }
        }
        return new Layout("network(" + String.join(", ", links) + ")", state -> {
            List<Integer> reached = new ArrayList<>(List.of(in));
            for (int i = 0; i < reached.size(); i++) {
                for (int to = 0; to <= out; to++) {
                    if (linked[reached.get(i)][to]
                            && !reached.contains(to)
                            && (to >= in || parts.get(to).works.test(state))) {
                        reached.add(to);
                    }
                }
            }
            return reached.contains(out);
        });
    }
}
