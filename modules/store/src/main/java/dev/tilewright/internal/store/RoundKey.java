package dev.tilewright.internal.store;

/** Names a round of a bootstrap job, or round 0, which is the whole of any other job. */
public record RoundKey(String job, int round) {}
