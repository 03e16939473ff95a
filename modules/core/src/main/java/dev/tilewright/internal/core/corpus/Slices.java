package dev.tilewright.internal.core.corpus;

import dev.tilewright.internal.core.grid.Grid;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** How much a set of wide levels repeats itself. */
public final class Slices {
    private static final int WIDTH = 16;
    private static final int RUN = 8;
    private static final int DRAWN = 100_000;

    private Slices() {}

    /** The share of the samples' full-height runs of 8 columns that the original has too. Empty if they have none. */
    public static OptionalDouble copiedShare(Grid original, List<Grid> samples) {
        Set<Long> known = runs(original).boxed().collect(Collectors.toSet());
        return samples.stream()
                .flatMapToLong(Slices::runs)
                .map(run -> known.contains(run) ? 1 : 0)
                .average();
    }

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

    private static LongStream runs(Grid grid) {
        return IntStream.rangeClosed(0, grid.width() - RUN)
                .mapToLong(x -> Patterns.fingerprint(grid, x, 0, RUN, grid.height()));
    }
}
