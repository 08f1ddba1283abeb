package dev.npi.io;

import org.jspecify.annotations.Nullable;

/**
 * Input that cannot be read, or not without a guess. The message names the place, the rule and the likeliest cure.
 *
 * <p>A cure is given as a call of {@link LifetimeReader}, unless {@link LifetimeReader#withCommandWording} asked for the
 * options of the {@code npi} command.
 */
public final class InputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    /** The message as data, if it spells settings. */
    transient @Nullable Remark remark;

    InputException(Remark remark) {
        super(remark.text());
        this.remark = remark;
    }

    InputException(String message) {
        super(message);
    }

    InputException(String message, Throwable cause) {
        super(message, cause);
    }
}
