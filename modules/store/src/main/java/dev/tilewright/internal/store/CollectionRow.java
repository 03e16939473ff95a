package dev.tilewright.internal.store;

/**
 * A named set of levels of one game: an upload, or the levels of the job with the same id.
 *
 * @param gameSource the game file as it was then, so that a later change to the game leaves these levels their meaning
 * @param published readable by every team
 */
public record CollectionRow(
        String id,
        String team,
        String name,
        String game,
        String gameSource,
        boolean ofJob,
        boolean published,
        long createdAt) {}
