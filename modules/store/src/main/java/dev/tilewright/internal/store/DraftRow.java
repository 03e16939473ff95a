package dev.tilewright.internal.store;

import org.jspecify.annotations.Nullable;

/**
 * A level being made in the editor. Each grid is its rows, one a line.
 *
 * @param gameSource the game file as it was when the draft was begun
 * @param partner the id of the team's partner for that game
 * @param revision rises with every change
 * @param shown the tiles as the partner saw them in its last turn
 */
public record DraftRow(
        String id,
        String team,
        String name,
        String gameSource,
        String partner,
        String tiles,
        @Nullable String locks,
        @Nullable String layout,
        long revision,
        int turns,
        @Nullable String shown,
        Stage stage,
        String updatedBy,
        long updatedAt) {

    /** How far the designer has answered the partner's last turn. */
    public enum Stage {
        /** Its additions are neither kept nor deleted yet. */
        OPEN,
        SETTLED,
        /** The designer has also said how the room turned out. */
        RATED
    }
}
