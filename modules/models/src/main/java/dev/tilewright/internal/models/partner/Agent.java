package dev.tilewright.internal.models.partner;

/** The paper's three agents, in the order of its tables. */
public enum Agent {
    /** Learns returns, starting from the weights of a platformer's network. */
    TRANSFER,
    /** Learns returns, starting from noise. */
    SCRATCH,
    /** Learns the additions themselves, starting from noise. */
    SUPERVISED;

    /** What a network should give for an addition that a turn makes. */
    double target(Rehearsal turn) {
        return this == SUPERVISED ? 1 : turn.worth();
    }
}
