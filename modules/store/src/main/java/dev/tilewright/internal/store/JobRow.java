package dev.tilewright.internal.store;

import org.jspecify.annotations.Nullable;

/**
 * A job.
 *
 * @param spec an encoded Avro {@code JobSpec}
 * @param message what went wrong or fell short, if anything did
 */
@SuppressWarnings("ArrayRecordComponent")
public record JobRow(
        String id,
        String team,
        byte[] spec,
        State state,
        @Nullable String message,
        @Nullable String idempotencyKey,
        String createdBy,
        long createdAt,
        long revision) {

    public enum State {
        QUEUED,
        RUNNING,
        REVIEWING,
        DONE,
        FAILED,
        CANCELLED;

        public boolean active() {
            return this == QUEUED || this == RUNNING || this == REVIEWING;
        }
    }
}
