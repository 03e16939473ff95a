package dev.tilewright.internal.store;

/**
 * A level in a collection.
 *
 * @param ordinal its place in the collection, which may have gaps
 * @param tiles its rows, one a line
 * @param record its level record, as JSON
 */
public record LevelRow(
        String collection, long ordinal, String team, int round, State state, String tiles, String record) {

    public enum State {
        /** A job's own copy of a level that it learns from. */
        SEED,
        /** Kept by the curator, until review has room for it. */
        WAITING,
        REVIEWING,
        /** Accepted without people. Uploaded levels are so too. */
        AUTO,
        ACCEPTED,
        EDITED,
        REJECTED;

        public boolean accepted() {
            return this == AUTO || this == ACCEPTED || this == EDITED;
        }
    }

    public RoundKey roundKey() {
        return new RoundKey(collection, round);
    }
}
