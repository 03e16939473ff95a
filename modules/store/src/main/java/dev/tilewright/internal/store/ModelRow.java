package dev.tilewright.internal.store;

import org.jspecify.annotations.Nullable;

/**
 * A team's entry for a model file.
 *
 * @param parent the hash of the model that it was trained from
 * @param job the job that trained it, or null for an upload
 * @param published usable by every team
 */
public record ModelRow(
        String team,
        String hash,
        String name,
        String method,
        String game,
        @Nullable String parent,
        @Nullable String job,
        int round,
        boolean published,
        long createdAt) {}
