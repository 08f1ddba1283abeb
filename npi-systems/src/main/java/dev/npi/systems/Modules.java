package dev.npi.systems;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Rewrites a structure so that as much of it as may be falls into independent modules, and marks those. */
final class Modules {
    private static final int ROUNDS = 3;

    private final Logic logic;
    private final Map<Object, Gate> made = new HashMap<>();

    private Modules(Logic logic) {
        this.logic = logic;
    }

    /** Returns the top gate, which is no component. */
    static Gate of(Logic logic) {
        Gate top = new Modules(logic).convert(logic.system);
        top = top.component < 0 ? top : Gate.of(false, List.of(top));
        for (int round = 0; round < ROUNDS; round++) {
            mergeLikeGates(all(top));
            groupCompanions(all(top));
        }
        mark(top);
        return top;
    }

    /** Returns the gates and components, each after its parts, with their users brought up to date. */
    static List<Gate> all(Gate top) {
        List<Gate> all = new ArrayList<>();
        collect(top, new HashSet<>(), all);
        return all;
    }

    private static void collect(Gate gate, Set<Gate> seen, List<Gate> all) {
        gate.users.clear();
        for (Gate part : gate.parts) {
            if (seen.add(part)) {
                collect(part, seen, all);
            }
            part.users.add(gate);
        }
        all.add(gate);
    }

    /** Gates that are written alike become one. */
    private Gate convert(Block block) {
        Gate gate = made.get(block);
        if (gate != null) {
            return gate;
        }
        List<Gate> parts = new ArrayList<>();
        for (Block part : block.parts) {
            parts.add(convert(part));
        }
        Set<Gate> distinct = new LinkedHashSet<>(parts);
        if (parts.isEmpty()) {
            int component = logic.component(block);
            gate = shared(component, new Gate(component, 0, List.of(), List.of()));
        } else if (block.kind == Block.Kind.NETWORK) {
            gate = NetworkOrder.arranged(parts, block.links);
        } else if (distinct.size() == 1) {
            gate = parts.get(0);
        } else if (block.needed == 1 || block.needed == parts.size()) {
            gate = shared(List.of(block.needed == 1, distinct), Gate.of(block.needed > 1, List.copyOf(distinct)));
        } else {
            gate = new Gate(-1, block.needed, parts, List.of());
        }
        made.put(block, gate);
        return gate;
    }

    private Gate shared(Object key, Gate gate) {
        Gate known = made.putIfAbsent(key, gate);
        return known == null ? gate : known;
    }

    /** A series within a series that nothing else uses is one series, and likewise in parallel. */
    private static void mergeLikeGates(List<Gate> all) {
        for (Gate gate : all) {
            if (gate.isSeries() || gate.isParallel()) {
                Set<Gate> parts = new LinkedHashSet<>();
                for (Gate part : gate.parts) {
                    boolean merges = part.users.size() == 1 && (part.isLike(gate) || isPassage(part));
                    parts.addAll(merges ? part.parts : List.of(part));
                }
                gate.setParts(List.copyOf(parts));
            }
        }
    }

    private static boolean isPassage(Gate gate) {
        return gate.parts.size() == 1;
    }

    /** Modules that are always used together, in series or else in parallel, make up a module of their own. */
    private static void groupCompanions(List<Gate> all) {
        mark(all.get(all.size() - 1));
        Map<Set<Gate>, List<Gate>> byUsers = new LinkedHashMap<>();
        for (Gate gate : all) {
            boolean alike = gate.module && !gate.users.isEmpty();
            for (Gate user : gate.users) {
                alike &= user.isLike(gate.users.get(0));
            }
            if (alike) {
                byUsers.computeIfAbsent(new LinkedHashSet<>(gate.users), users -> new ArrayList<>())
                        .add(gate);
            }
        }
        Map<Gate, Gate> groups = new HashMap<>();
        byUsers.forEach((users, companions) -> {
            Gate user = users.iterator().next();
            if (companions.size() > 1 && (users.size() > 1 || companions.size() < user.parts.size())) {
                Gate group = Gate.of(user.isSeries(), companions);
                companions.forEach(companion -> groups.put(companion, group));
            }
        });
        for (Gate gate : all) {
            if (gate.isSeries() || gate.isParallel()) {
                Set<Gate> parts = new LinkedHashSet<>();
                gate.parts.forEach(part -> parts.add(groups.getOrDefault(part, part)));
                gate.setParts(List.copyOf(parts));
            }
        }
    }

    /**
     * A gate is a module if a walk meets all that is below it only between entering and leaving it for the first time
     * (Dutuit and Rauzy, 1996).
     */
    private static void mark(Gate top) {
        var walk = new Walk();
        walk.visit(top);
        walk.visits.forEach((gate, visit) -> {
            int earliest = Integer.MAX_VALUE;
            int latest = 0;
            for (Gate part : gate.parts) {
                Visit below = walk.visits.getOrDefault(part, visit);
                earliest = Math.min(earliest, below.earliest);
                latest = Math.max(latest, below.latest);
            }
            gate.module = earliest > visit.earliest && latest < visit.left;
            visit.earliest = Math.min(visit.earliest, earliest);
            visit.latest = Math.max(visit.latest, latest);
        });
    }

    private static final class Visit {
        int earliest;
        int left;
        int latest;
    }

    private static final class Walk {
        /** In the order in which they were left. */
        final Map<Gate, Visit> visits = new LinkedHashMap<>();

        int clock;

        void visit(Gate gate) {
            Visit visit = visits.get(gate);
            if (visit == null) {
                visit = new Visit();
                visit.earliest = ++clock;
                for (Gate part : gate.parts) {
                    visit(part);
                }
                visit.left = ++clock;
                visits.put(gate, visit);
            }
            visit.latest = ++clock;
        }
    }
}
