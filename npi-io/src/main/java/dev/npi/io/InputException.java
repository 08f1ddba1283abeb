package dev.npi.io;

/**
 * Input that cannot be read, or not without a guess. The message names the place, the rule and the cure.
 *
 * <p>A cure is given as an option of the {@code npi} command. {@link LifetimeReader} has a method for each.
 */
public final class InputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    InputException(String place, String problem) {
        super(place + ": " + problem);
    }

    InputException(String place, String problem, Throwable cause) {
        super(place + ": " + problem, cause);
    }
}
