package dev.npi.systems;

import static dev.npi.systems.Place.quoted;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableList;
import dev.npi.core.spi.Words;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** How the type of each component follows from its name. It is immutable. */
final class TypeRules {
    private record Rule(String type, String pattern) {}

    private final Logic logic;
    /** The rule that sets each component's type, if any does. */
    private final @Nullable Rule[] rules;

    TypeRules(Logic logic) {
        this(logic, new Rule[logic.components.size()]);
    }

    private TypeRules(Logic logic, @Nullable Rule[] rules) {
        this.logic = logic;
        this.rules = rules;
    }

    TypeRules with(String type, Collection<String> patterns) {
        @Nullable Rule[] more = rules.clone();
        for (String pattern : patterns) {
            List<String> pieces = ImmutableList.copyOf(Splitter.on('*').split(pattern));
            boolean used = false;
            for (int i = 0; i < more.length; i++) {
                Logic.Component component = logic.components.get(i);
                if (matches(pieces, component.name()) || matches(pieces, component.written())) {
                    Rule earlier = more[i];
                    if (earlier != null && !earlier.type.equals(type)) {
                        throw new IllegalArgumentException("The component " + quoted(component.name())
                                + " is given two types: " + quoted(earlier.type) + " as " + quoted(earlier.pattern)
                                + ", and " + quoted(type) + " as " + quoted(pattern) + ". Give it only one.");
                    }
                    more[i] = new Rule(type, pattern);
                    used = true;
                }
            }
            if (!used) {
                throw new IllegalArgumentException("No component is called " + quoted(pattern) + ", for the type "
                        + quoted(type) + ". The components are "
                        + Words.list(logic.components.stream()
                                .map(Logic.Component::name)
                                .toList()) + ".");
            }
        }
        return new TypeRules(logic, more);
    }

    /** Returns how many components have a type among some names. */
    int found(Set<String> known) {
        int found = 0;
        for (int component = 0; component < rules.length; component++) {
            found += typeOf(component, known).isPresent() ? 1 : 0;
        }
        return found;
    }

    /**
     * Returns the types among some names.
     *
     * @param choices a sentence that says what the types may be, for a refusal
     */
    Typing among(Set<String> known, String choices) {
        var types = ImmutableList.<String>builder();
        for (int i = 0; i < rules.length; i++) {
            Optional<String> type = typeOf(i, known);
            if (type.isEmpty()) {
                Logic.Component component = logic.components.get(i);
                Rule rule = rules[i];
                throw component
                        .place()
                        .refusal("There are no data for the component " + quoted(component.written())
                                + (rule == null ? "" : ", of the type " + quoted(rule.type)) + ". " + choices
                                + (component.place().equals(Place.NOWHERE)
                                        ? " Name the component after its type, or give it one with withType."
                                        : " Name the component after its type, or give it one: --type "
                                                + quoted("TYPE=" + component.written()) + "."));
            }
            types.add(type.orElseThrow());
        }
        return new Typing(types.build());
    }

    private Optional<String> typeOf(int component, Set<String> known) {
        Rule rule = rules[component];
        String name = rule == null ? logic.components.get(component).written() : rule.type;
        return Optional.of(known.contains(name) || rule != null ? name : stem(name))
                .filter(known::contains);
    }

    /** Returns "pump" for "pump2", "pump 2" or "pump_2". */
    private static String stem(String name) {
        String unnumbered = CharMatcher.inRange('0', '9').trimTrailingFrom(name);
        return unnumbered.length() < name.length() ? CharMatcher.anyOf("._- ").trimTrailingFrom(unnumbered) : name;
    }

    /** Says whether a name is some pieces with anything between them. */
    private static boolean matches(List<String> pieces, String name) {
        int last = pieces.size() - 1;
        if (last == 0 || !name.startsWith(pieces.get(0))) {
            return name.equals(pieces.get(0));
        }
        int at = pieces.get(0).length();
        for (String piece : pieces.subList(1, last)) {
            at = name.indexOf(piece, at);
            if (at < 0) {
                return false;
            }
            at += piece.length();
        }
        return name.length() - pieces.get(last).length() >= at && name.endsWith(pieces.get(last));
    }
}
