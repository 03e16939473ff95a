package dev.tilewright;

/** What a solver found out about a level. */
public enum Verdict {
    /** Proven by a solution. */
    PLAYABLE,
    /** Proven impossible. */
    UNPLAYABLE,
    /** The level has not been checked, the solver's budget ran out, or the game has no mechanic. */
    UNKNOWN
}
