package dev.tilewright.internal.core.level;

import dev.tilewright.internal.core.Place;
import dev.tilewright.internal.core.grid.Grid;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A grid with all that is known about it: the level record.
 *
 * @param game the game's name, where it is known
 * @param notes what its file said about it, such as {@code author}
 * @param place where it was read from
 */
public record Level(
        String name,
        @Nullable String game,
        Grid grid,
        @Nullable Judgement judgement,
        @Nullable Origin origin,
        Map<String, String> notes,
        @Nullable Place place) {

    public static Level of(String name, @Nullable String game, Grid grid) {
        return new Level(name, game, grid, null, null, Map.of(), null);
    }

    public Level named(String newName) {
        return new Level(newName, game, grid, judgement, origin, notes, place);
    }

    /** The level with other tiles, and so with no judgement. */
    public Level withGrid(Grid edited) {
        return new Level(name, game, edited, null, origin, notes, place);
    }

    public Level withJudgement(Judgement judged) {
        return new Level(name, game, grid, judged, origin, notes, place);
    }

    public Level withOrigin(Origin from) {
        return new Level(name, game, grid, judgement, from, notes, place);
    }

    public boolean playable() {
        return judgement != null && judgement.playable();
    }

    public boolean meetsGoal() {
        return judgement != null && judgement.goal();
    }

    /** Empty until the level is judged. */
    public Map<String, Integer> metrics() {
        return judgement == null ? Map.of() : judgement.metrics();
    }
}
