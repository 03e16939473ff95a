package dev.tilewright.internal.core.generate;

import dev.tilewright.internal.core.BadInput;
import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.game.Range;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.grid.Lock;
import dev.tilewright.internal.core.grid.Size;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a user asks of a generator, beyond a seed.
 *
 * @param size null leaves it to the start levels, or else to the model
 * @param from start levels, used in order and then again
 * @param maxChange the share of a start map's cells that may change
 * @param layout a drawing to follow, for a model that {@link Model#followsLayouts can}
 */
public record Steering(
        @Nullable Size size,
        Map<String, Range> targets,
        List<Grid> from,
        @Nullable Lock lock,
        double maxChange,
        @Nullable Layout layout) {
    public static final Steering NONE = new Steering(null, Map.of(), List.of(), null, 1.0);

    /** Steering with no layout. */
    public Steering(
            @Nullable Size size, Map<String, Range> targets, List<Grid> from, @Nullable Lock lock, double maxChange) {
        this(size, targets, from, lock, maxChange, null);
    }

    /** How many of a start map's cells may change: its share, and at least one. */
    public int maxChanges(Grid start) {
        return Math.max(1, (int) Math.floor(maxChange * start.cells() + 1e-9));
    }

    /** Refuses steering that contradicts itself or the game. */
    public void check(Game game) {
        if (!(maxChange > 0 && maxChange <= 1)) {
            throw new BadInput("--max-change is a share above 0 and up to 1, such as 0.2, not " + maxChange + ".");
        }
        if (size != null) {
            game.checkSize(size);
        }
        if (layout != null) {
            layout.check(game);
        }
        if (lock != null && from.isEmpty()) {
            throw new BadInput("--lock needs a level whose cells it keeps. Add --from FILE.");
        }
        for (int i = 0; i < from.size(); i++) {
            Size start = from.get(i).size();
            game.checkSize(start);
            String named = "Level " + (i + 1) + " of --from is " + start;
            if (size != null && !size.equals(start)) {
                throw new BadInput(named + ", but --size is " + size + ". Leave out --size.");
            }
            if (lock != null && !lock.marks().size().equals(start)) {
                throw new BadInput(named + ", but the lock is " + lock.marks().size()
                        + ". Give the lock and every level one size.");
            }
        }
    }

    /** The size to choose a model by. A layout goes to the game's network whatever the size, since search cannot follow it. */
    public @Nullable Size sizeForChoice() {
        return layout != null ? null : from.isEmpty() ? size : from.get(0).size();
    }

    /** The start level of an attempt, if there are any. */
    public @Nullable Grid start(long index) {
        return from.isEmpty() ? null : from.get((int) (index % from.size()));
    }
}
