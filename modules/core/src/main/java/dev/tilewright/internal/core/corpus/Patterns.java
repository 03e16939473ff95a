package dev.tilewright.internal.core.corpus;

import dev.tilewright.internal.core.grid.Grid;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Compares the square windows of tiles in some samples with those in the originals that they imitate. */
public final class Patterns {
    private static final double EPSILON = 1e-7;

    /** For each pattern of the originals: how often it occurs in them, and how often in the samples. */
    private final Map<Long, long[]> counts = new HashMap<>();

    private long inOriginals;
    private long inSamples;
    private long foreign;

    private Patterns(List<Grid> originals, List<Grid> samples, int side) {
        windows(originals, side).forEach(window -> {
            counts.computeIfAbsent(window, unseen -> new long[2])[0]++;
            inOriginals++;
        });
        windows(samples, side).forEach(window -> {
            long[] count = counts.get(window);
            if (count == null) {
                foreign++;
            } else {
                count[1]++;
            }
            inSamples++;
        });
    }

    /** The tile-pattern KL divergence, averaged over windows of 2, 3 and 4. Empty if the levels are too small for one. */
    public static OptionalDouble tpkl(List<Grid> originals, List<Grid> samples) {
        double sum = 0;
        for (int side = 2; side <= 4; side++) {
            Patterns patterns = new Patterns(originals, samples, side);
            if (patterns.isEmpty()) {
                return OptionalDouble.empty();
            }
            sum += patterns.divergence();
        }
        return OptionalDouble.of(sum / 3);
    }

    /** The share of the samples' 3×3 windows that the originals lack. */
    public static OptionalDouble foreignShare(List<Grid> originals, List<Grid> samples) {
        Patterns patterns = new Patterns(originals, samples, 3);
        return patterns.isEmpty()
                ? OptionalDouble.empty()
                : OptionalDouble.of((double) patterns.foreign / patterns.inSamples);
    }

    /** 64 bits that stand for a window's tiles. Among ten million patterns, the odds of any clash are 3 in a million. */
    static long fingerprint(Grid grid, int left, int top, int width, int height) {
        long hash = height;
        for (int y = top; y < top + height; y++) {
            for (int x = left; x < left + width; x++) {
                hash = (hash ^ grid.at(x, y)) * 0x9E3779B97F4A7C15L;
                hash ^= hash >>> 29;
            }
        }
        return hash;
    }

    private static LongStream windows(List<Grid> grids, int side) {
        return grids.stream().flatMapToLong(grid -> {
            int across = Math.max(0, grid.width() - side + 1);
            int down = Math.max(0, grid.height() - side + 1);
            return IntStream.range(0, across * down)
                    .mapToLong(i -> fingerprint(grid, i % across, i / across, side, side));
        });
    }

    private boolean isEmpty() {
        return inOriginals == 0 || inSamples == 0;
    }

    private double divergence() {
        double sum = 0;
        for (long[] count : counts.values()) {
            double p = share(count[0], inOriginals);
            sum += p * Math.log(p / share(count[1], inSamples));
        }
        return sum;
    }

    private static double share(long count, long total) {
        return (count + EPSILON) / ((total + EPSILON) * (1 + EPSILON));
    }
}
