package dev.tilewright.internal.core;

/** Kafka, the database, the disk or a device let us down. The message says which and what to try. Exit code 3. */
public final class OutsideFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public OutsideFailure(String message) {
        super(message);
    }

    public OutsideFailure(String message, Throwable cause) {
        super(message, cause);
    }
}
