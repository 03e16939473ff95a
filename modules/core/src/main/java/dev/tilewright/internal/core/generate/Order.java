package dev.tilewright.internal.core.generate;

import dev.tilewright.internal.core.BadInput;
import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.game.Goal;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.level.Level;
import dev.tilewright.internal.core.level.Origin;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * All that the stages need to make one slice of levels, wherever they run. The same order, model and slice number give
 * the same levels.
 *
 * @param model the name that levels give as their origin
 * @param goal the model's goal with the targets applied
 * @param raw judge the attempts, but do not repair or filter them
 * @param sliceSize fixed for the whole order, because a network's output shifts with its batch size
 * @param style levels whose patterns repair tidies the attempts to; see {@link Model#style}
 */
public record Order(
        Game game,
        String model,
        long seed,
        Steering steering,
        Goal goal,
        boolean raw,
        int sliceSize,
        List<Grid> style) {
    /** An order travels with every slice, so larger examples are left out of it. */
    private static final int MOST_STYLE_CELLS = 1 << 16;

    private static final int FEWEST_LONG_SLICES = 32;

    public Order {
        goal = game.aim(goal, steering.targets());
    }

    /** An order with no style. */
    public Order(Game game, String model, long seed, Steering steering, Goal goal, boolean raw, int sliceSize) {
        this(game, model, seed, steering, goal, raw, sliceSize, List.of());
    }

    /**
     * The order for a model, and the one place where steering is checked.
     *
     * @throws BadInput if a target, size or lock does not suit the game or the model
     */
    public static Order of(Model model, long seed, Steering steering, boolean raw) {
        steering.check(model.game());
        if (steering.layout() != null && !model.followsLayouts()) {
            throw new BadInput(model.name() + " cannot follow a layout. Name a model from `tilewright train toad`"
                    + " with --model, or leave out --layout.");
        }
        Goal goal = model.goal();
        if (steering.size() != null || !steering.from().isEmpty()) {
            // A corpus's share of solid tiles says nothing about another size, or about the user's own room.
            goal = new Goal(goal.bounds(), goal.gains(), model.game().goal().solidPercent());
        }
        boolean small = model.style().stream().mapToLong(Grid::cells).sum() <= MOST_STYLE_CELLS;
        List<Grid> style = small ? model.style() : List.of();
        return new Order(model.game(), model.name(), seed, steering, goal, raw, model.sliceSize(steering), style);
    }

    /** The index of a slice's first attempt. */
    public long firstIndex(long slice) {
        return slice * sliceSize;
    }

    /** The indices of a slice's attempts. */
    public List<Long> indices(long slice) {
        return LongStream.range(firstIndex(slice), firstIndex(slice + 1))
                .boxed()
                .toList();
    }

    /**
     * This order, made for so many levels. A slice costs as much to send and store as a quick model needs for 64
     * attempts, so a large order has longer ones.
     */
    public Order forCount(int count, Model maker) {
        int factor = Math.min(maker.longestSliceFactor(), count / (FEWEST_LONG_SLICES * sliceSize));
        return factor > 1 && steering.equals(Steering.NONE)
                ? new Order(game, model, seed, steering, goal, raw, factor * sliceSize, style)
                : this;
    }

    /** The random numbers of one attempt, which depend on nothing but the seed and its index. */
    public SplittableRandom random(long index) {
        long stream = new SplittableRandom(seed).nextLong();
        return new SplittableRandom(new SplittableRandom(stream + index).nextLong());
    }

    /** An attempt as a generator hands it in: named, with its origin, and not yet judged. */
    public Level attempt(long index, Grid grid, @Nullable Grid start, int steps) {
        int changes = start == null ? 0 : start.distance(grid);
        return Level.of(game.name() + "-" + index, game.name(), grid)
                .withOrigin(new Origin(model, seed, index, start, steps, changes, 0, 0));
    }

    /** A seed for a user who gave none, short enough to type again. */
    public static long freshSeed() {
        return new Random().nextInt(1_000_000);
    }
}
