package dev.npi.core.spi;

import dev.npi.core.GroupedLifetimes;
import java.util.List;
import java.util.Optional;

/**
 * A question that a host can put to lifetime data.
 *
 * <p>Hosts find analyses with {@link java.util.ServiceLoader}, so declare yours both in {@code module-info.java} and
 * in {@code META-INF/services}. One instance may run on many threads at once.
 */
public interface Analysis {
    /** Returns the command's name: lower-case letters, digits and hyphens. */
    String name();

    /** Returns one line that says what it answers. */
    String summary();

    /** Returns the parameters that it takes. */
    List<Parameter<?>> parameters();

    /**
     * Answers the question.
     *
     * @throws IllegalArgumentException with a message for the user, if the data or the arguments do not suit it
     */
    Report run(GroupedLifetimes data, Arguments arguments);

    /** Returns what follows the name in a typical command, for the help text. */
    default String example() {
        return "data.csv";
    }

    /** Returns the ids of the tables that a report may have, for the help text. */
    default List<String> tableIds() {
        return List.of();
    }

    /** Returns the ids of the charts that a report may have, for the help text. */
    default List<String> chartIds() {
        return List.of();
    }

    /**
     * Says in a sentence why the question is not worth asking of some data, whatever the arguments, such as that they
     * have only one group. A host uses it to suggest analyses, and may still run this one. It should be quick.
     */
    default Optional<String> unsuitedBecause(GroupedLifetimes data) {
        return Optional.empty();
    }

    /** Says whether modes matter. If not, a host need not read them. */
    default boolean usesModes() {
        return true;
    }

    /** Says whether groups matter. If not, a host may pool them. */
    default boolean usesGroups() {
        return true;
    }
}
