package dev.tilewright.internal.store;

import org.jspecify.annotations.Nullable;

/**
 * One person's turn at one level: a lease, and then a decision.
 *
 * @param reviewer the id of their token
 * @param decidedAt 0 until it is decided
 * @param edit the record of the level as they edited it
 */
public record ReviewRow(
        String id,
        String team,
        String job,
        int round,
        long ordinal,
        String reviewer,
        String reviewerName,
        State state,
        long expiresAt,
        long decidedAt,
        @Nullable String reason,
        @Nullable String edit) {

    public enum State {
        LEASED,
        /** The lease ran out or was handed back, and the seat is free again. */
        LAPSED,
        ACCEPT,
        REJECT;

        public boolean decided() {
            return this == ACCEPT || this == REJECT;
        }
    }

    public RoundKey roundKey() {
        return new RoundKey(job, round);
    }

    public ReviewRow leasedUntil(long time) {
        return new ReviewRow(id, team, job, round, ordinal, reviewer, reviewerName, State.LEASED, time, 0, null, null);
    }

    public ReviewRow lapsed(long now) {
        return new ReviewRow(id, team, job, round, ordinal, reviewer, reviewerName, State.LAPSED, now, 0, null, null);
    }

    public ReviewRow decided(State decision, long now, @Nullable String why, @Nullable String edited) {
        return new ReviewRow(
                id, team, job, round, ordinal, reviewer, reviewerName, decision, expiresAt, now, why, edited);
    }
}
