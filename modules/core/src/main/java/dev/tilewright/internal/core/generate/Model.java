package dev.tilewright.internal.core.generate;

import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.game.Goal;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.grid.Size;
import java.util.List;

/** A way to make levels for one game. Describing it is cheap: only {@link #open} loads an engine. */
public interface Model {
    /** The name that its levels give as their origin. */
    String name();

    Game game();

    /** What its levels are held to: the game's goal, or one taken from the corpus that it learned. */
    Goal goal();

    /**
     * Checks that the model can do what is asked, and says how many attempts it makes at once.
     *
     * @throws dev.tilewright.internal.core.BadInput with the cause, if it cannot
     */
    int sliceSize(Steering steering);

    /** How many times longer the slices of a large, unsteered order may be, while each still takes well under a second. */
    default int longestSliceFactor() {
        return 1;
    }

    /** The levels whose look it copies, if it is such a model. Repair tidies its levels to their patterns. */
    default List<Grid> style() {
        return List.of();
    }

    /** Tells whether it is as good at this size as at those that it learned. */
    default boolean stretchesTo(Size size) {
        return false;
    }

    /** Tells whether it can be steered by a {@link Layout}. */
    default boolean followsLayouts() {
        return false;
    }

    /** Readies the model on {@code cpu} or {@code cuda[:N]}. */
    Generator open(String device);
}
