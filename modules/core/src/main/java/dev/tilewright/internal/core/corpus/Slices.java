package dev.tilewright.internal.core.corpus;

import dev.tilewright.internal.core.grid.Grid;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SplittableRandom;

/** How much a set of wide levels repeats itself. */
public final class Slices {
    private static final int WIDTH = 16;
    private static final int DRAWN = 100_000;

    private Slices() {}

    /**
     * The share of different ones among 100,000 full-height slices 16 wide, or among all if there are fewer. No position
     * is drawn twice, and the draw is the same each time. Empty if no level is that wide.
     */
    public static OptionalDouble uniqueShare(List<Grid> levels) {
        long left = levels.stream()
                .mapToLong(grid -> Math.max(0, grid.width() - WIDTH + 1))
                .sum();
        long drawn = Math.min(DRAWN, left);
        long wanted = drawn;
        SplittableRandom random = new SplittableRandom(0);
        Set<Long> different = new HashSet<>();
        for (Grid grid : levels) {
            for (int x = 0; x + WIDTH <= grid.width(); x++) {
                if (random.nextLong(left--) < wanted) {
                    wanted--;
                    different.add(Patterns.fingerprint(grid, x, 0, WIDTH, grid.height()));
                }
            }
        }
        return drawn == 0 ? OptionalDouble.empty() : OptionalDouble.of((double) different.size() / drawn);
    }
}
