package dev.tilewright.internal.core.solve;

import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.game.Range;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.grid.Size;
import dev.tilewright.internal.core.level.Solution;
import dev.tilewright.internal.core.level.Verdict;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;

/**
 * The code behind a game file's {@code mechanic}: it decides whether a level can be played. It knows tiles only by
 * their traits, and several threads may use it at once. A new one is a class and a line in {@link Mechanics}.
 */
public interface Mechanic {
    /**
     * What a game file is checked against, before the mechanic is made for it.
     *
     * @param needs traits that some tile must have
     * @param understands its other traits, beyond solid, player, enemy and hazard
     * @param metrics the figures that it measures, which a game file may list by name
     */
    record Kind(
            String name,
            List<String> needs,
            List<String> understands,
            List<Parameter> parameters,
            List<String> metrics,
            Function<Game, Mechanic> factory) {}

    /** A whole number under {@code parameters} in the game file, read with {@link Game#parameter}. */
    record Parameter(String name, int byDefault, Range allowed) {}

    /** Judges and measures a grid of the game's tiles. A level that breaks the rules is unplayable, not an error. */
    Finding examine(Grid grid, Budget budget);

    /** Plays a solution through by the rules alone, and tells whether it wins. */
    boolean replays(Grid grid, Solution solution);

    /**
     * Changes that may cure the fault, the likeliest first. One need not cure it all: repair examines each result, and
     * goes on from those with the fewest edits and the least shortfall. It drops any that touches a locked cell.
     */
    List<Mend> mends(Grid grid, Verdict.Unplayable fault, BitSet locked);

    /**
     * How much there is to solve in a grid. Repair lowers it only as a last resort, and a level that has none meets no
     * goal.
     */
    default int substance(Grid grid) {
        return 1;
    }

    /**
     * A rough level for search to improve on, where a random map is too far from playable to be one: a flat run, a ring
     * of road, an empty room.
     */
    default Optional<Grid> sketch(Size size, SplittableRandom random) {
        return Optional.empty();
    }

    /** Adds what a level that was only made to look right lacks, such as a start and a finish. Locked cells stay. */
    default Grid finished(Grid grid, BitSet locked) {
        return grid;
    }

    /** A fast way to follow edits, which {@link Board} uses in place of examining the whole grid each time. */
    default Optional<Gauge> gauge(Size size) {
        return Optional.empty();
    }
}
