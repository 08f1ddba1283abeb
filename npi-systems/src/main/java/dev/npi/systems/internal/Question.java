package dev.npi.systems.internal;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Suppliers;
import com.google.common.collect.Maps;
import com.google.common.primitives.Doubles;
import dev.npi.core.GroupedLifetimes;
import dev.npi.core.SurvivalCurve;
import dev.npi.core.spi.Arguments;
import dev.npi.core.spi.NameKind;
import dev.npi.core.spi.SurvivalSection;
import dev.npi.core.spi.Wording;
import dev.npi.systems.ComponentType;
import dev.npi.systems.CutSets;
import dev.npi.systems.Outlook;
import dev.npi.systems.SystemReliability;
import dev.npi.systems.TooComplexException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** A system with the times that it is asked about, and the answers that the parts of its report share. */
final class Question {
    static final String SERIES = "system";

    final SystemReliability system;
    final SystemReliability.Effort effort;
    final List<ComponentType> types;
    final Wording wording;
    final SurvivalSection section;
    final boolean timesGiven;
    final double[] times;

    private final Map<String, ComponentType> byName;
    private final SurvivalCurve curve;
    private final Supplier<List<Outlook>> outlooks;

    Question(SystemReliability system, GroupedLifetimes data, Arguments arguments) {
        this.system = system;
        effort = system.effort();
        types = system.types();
        byName = Maps.uniqueIndex(types, ComponentType::name);
        wording = arguments.wording();
        section = SurvivalSection.of(List.of(SERIES), series -> curve(), data, arguments)
                .withNames(NameKind.WORDS);
        timesGiven = SurvivalSection.timeParametersWith().stream()
                .anyMatch(parameter -> parameter.name().equals("at") && arguments.has(parameter));
        double[] ofSection = section.times();
        double[] own = timesGiven ? ofSection : new double[] {system.typicalTime()};
        times = own;
        curve = system.survival(Doubles.concat(own, ofSection));
        outlooks =
                Suppliers.memoize(() -> Arrays.stream(own).mapToObj(system::at).toList());
    }

    SurvivalCurve curve() {
        return curve;
    }

    /** Returns how the system stands at each of the times, in order. */
    List<Outlook> outlooks() {
        return outlooks.get();
    }

    /** Returns the outlook that advice is given for: the latest at which the system is not given up for lost. */
    Outlook chief() {
        return outlooks().stream()
                .filter(outlook -> outlook.survival().lower() > 0)
                .reduce((earlier, later) -> later)
                .orElse(outlooks().get(0));
    }

    /** Returns the cut sets, unless they are past the work limit. */
    Optional<CutSets> cutSets() {
        try {
            return Optional.of(system.structure().cutSets());
        } catch (TooComplexException e) {
            return Optional.empty();
        }
    }

    ComponentType dataOf(String type) {
        return requireNonNull(byName.get(type));
    }

    NameKind kindOfTypes() {
        return system.typesAreModes() ? NameKind.MODE : NameKind.GROUP;
    }

    /** Returns a type as a sentence names it. */
    String type(String name) {
        return system.typesAreModes() ? wording.mode(name) : wording.group(name);
    }

    /** Returns a component as a sentence names it. One that has the name of its type has its label too. */
    String component(String name) {
        return byName.containsKey(name)
                ? type(name)
                : name.codePoints().anyMatch(Character::isLetter) ? name : "component " + name;
    }
}
