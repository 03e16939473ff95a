package dev.tilewright.internal.models.lm;

import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.level.Level;
import dev.tilewright.internal.models.Example;
import java.util.Map;

/**
 * A level of the corpus, and how much it counts.
 *
 * @param prefix true of the level as it was drawn
 */
record Lesson(Grid grid, Prefix prefix, Example.Standing standing, double weight) {
    static Lesson of(Example example, Vocabulary vocabulary) {
        Example.Standing standing = example.standing();
        int taste = switch (standing) {
            case SEED, AUTO -> 0;
            case ACCEPTED, EDITED -> 1;
            case REJECTED -> -1;
        };
        // A rejected level is still playable, so it teaches the rules; its taste keeps it from being imitated.
        double weight = switch (standing) {
            case AUTO, REJECTED -> 1;
            case SEED -> 1;
            case ACCEPTED -> 3;
            case EDITED -> 5;
        };
        Level level = example.level();
        Map<String, Integer> known = level.playable() ? level.metrics() : Map.of();
        return new Lesson(level.grid(), vocabulary.describe(level.grid(), known, taste), standing, weight);
    }

    Lesson weighing(double other) {
        return new Lesson(grid, prefix, standing, other);
    }
}
