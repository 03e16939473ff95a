package dev.tilewright.internal.core;

/** Input that the user can put right. The message names the place, the cause and the remedy. Exit code 2. */
public final class BadInput extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public BadInput(String message) {
        super(message);
    }

    public BadInput(String message, Throwable cause) {
        super(message, cause);
    }

    public BadInput(Place place, String message) {
        super(place + ": " + message);
    }
}
