package dev.tilewright.internal.store;

import org.jspecify.annotations.Nullable;

/**
 * A training run, which trainers advance one turn at a time.
 *
 * @param parent the hash of the model that it starts from
 * @param model the hash of the model that it made, once it has ended
 */
public record TrainingRow(
        String job,
        int round,
        @Nullable String parent,
        long turn,
        long step,
        double fraction,
        double loss,
        long dueAt,
        @Nullable String model) {

    public RoundKey key() {
        return new RoundKey(job, round);
    }
}
