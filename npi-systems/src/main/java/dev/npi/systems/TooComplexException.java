package dev.npi.systems;

/** Says that an answer about a structure would pass a limit on work or memory. Other answers may still be had. */
public final class TooComplexException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    TooComplexException(String message) {
        super(message);
    }
}
