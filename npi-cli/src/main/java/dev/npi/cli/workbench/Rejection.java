package dev.npi.cli.workbench;

/** A request that gets an HTTP status of failure, with a message for the user. */
final class Rejection extends RuntimeException {
    static final int CANCELLED = 409;
    static final int REFUSED = 422;

    private static final long serialVersionUID = 1;

    final int status;

    Rejection(int status, String message) {
        super(message);
        this.status = status;
    }
}
