package dev.tilewright.internal.models;

import dev.tilewright.internal.core.level.Level;

/** A judged level to learn from, with what is known of its worth. */
public record Example(Level level, Standing standing) {
    public enum Standing {
        /** Brought by the user. The seeds set the goal and the style that a loop must not drift from. */
        SEED,
        /** Accepted by the automatic policy. */
        AUTO,
        /** Accepted by people. */
        ACCEPTED,
        /** Edited by a person, then accepted. */
        EDITED,
        /** Rejected by people. */
        REJECTED
    }
}
