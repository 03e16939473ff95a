package dev.tilewright.internal.pipeline.jobs;

/** A request that is well formed, but cannot be granted as things stand. The message says why. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public enum Kind {
        /** No such thing, or not for this team. */
        UNKNOWN,
        CONFLICT,
        /** The team is at its cap on work in flight. */
        BUSY
    }

    private final Kind kind;

    public Refusal(Kind kind, String message) {
        super(message);
        this.kind = kind;
    }

    public static Refusal unknown(String what, String id) {
        return new Refusal(Kind.UNKNOWN, "There is no " + what + " \"" + id + "\".");
    }

    public static Refusal conflict(String message) {
        return new Refusal(Kind.CONFLICT, message);
    }

    public Kind kind() {
        return kind;
    }
}
