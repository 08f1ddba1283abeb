package dev.npi.io;

/**
 * Input that cannot be read, or not without a guess. The message names the place, the rule and the likeliest cure.
 *
 * <p>A cure is given as a call of {@link LifetimeReader}, unless {@link LifetimeReader#withCommandWording} asked for the
 * options of the {@code npi} command.
 */
public final class InputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    InputException(String message) {
        super(message);
    }

    InputException(String message, Throwable cause) {
        super(message, cause);
    }
}
