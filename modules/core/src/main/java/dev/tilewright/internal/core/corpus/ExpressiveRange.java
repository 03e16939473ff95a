package dev.tilewright.internal.core.corpus;

import java.util.List;
import java.util.Map;

/** A two-dimensional histogram of two features. Sets that are shown side by side share one, and so its bins. */
public record ExpressiveRange(String across, Bins columns, String up, Bins rows) {
    private static final int MOST_BINS = 16;

    /** Bins that hold every level, given as its {@link Features}. */
    public static ExpressiveRange covering(List<Map<String, Integer>> levels, String across, String up) {
        return new ExpressiveRange(across, bins(levels, across), up, bins(levels, up));
    }

    /** The levels in each bin, by row from the lowest and then by column. */
    public int[][] counts(List<Map<String, Integer>> levels) {
        int[][] counts = new int[rows.count()][columns.count()];
        levels.forEach(
                level -> counts[rows.of(level.getOrDefault(up, 0))][columns.of(level.getOrDefault(across, 0))]++);
        return counts;
    }

    private static Bins bins(List<Map<String, Integer>> levels, String feature) {
        return Bins.covering(levels.stream().mapToInt(level -> level.getOrDefault(feature, 0)), MOST_BINS);
    }
}
