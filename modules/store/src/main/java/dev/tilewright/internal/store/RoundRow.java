package dev.tilewright.internal.store;

import org.jspecify.annotations.Nullable;

/**
 * One order being filled.
 *
 * @param orders an encoded Avro {@code OrderRecord}
 * @param issued slices asked for
 * @param curated slices that the curator is through with, lost ones included
 * @param shortfall why no more will be generated, once that is so
 * @param kept levels that the curator passed on: waiting, reviewing, accepted or rejected
 */
@SuppressWarnings("ArrayRecordComponent")
public record RoundRow(
        String job,
        int round,
        String team,
        byte[] orders,
        long issued,
        long curated,
        long lost,
        @Nullable String tally,
        @Nullable String shortfall,
        int kept,
        int reviewing,
        int accepted,
        int rejected,
        boolean closed) {

    public RoundKey key() {
        return new RoundKey(job, round);
    }

    /** Levels kept for which review has had no room yet. */
    public int waiting() {
        return kept - reviewing - accepted - rejected;
    }
}
