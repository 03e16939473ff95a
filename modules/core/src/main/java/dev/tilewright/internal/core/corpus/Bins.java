package dev.tilewright.internal.core.corpus;

import dev.tilewright.internal.core.game.Range;
import java.util.IntSummaryStatistics;
import java.util.stream.IntStream;

/** Equally wide bins of whole numbers, the first of which starts at {@code low}. */
public record Bins(int low, int width, int count) {
    /** At most {@code most} bins that hold all the values. */
    public static Bins covering(IntStream values, int most) {
        IntSummaryStatistics range = values.summaryStatistics();
        if (range.getCount() == 0) {
            return new Bins(0, 1, 1);
        }
        long span = (long) range.getMax() - range.getMin();
        int width = (int) (span / most + 1);
        return new Bins(range.getMin(), width, (int) (span / width + 1));
    }

    public int of(int value) {
        return (int) (((long) value - low) / width);
    }

    public int[] counts(IntStream values) {
        int[] counts = new int[count];
        values.forEach(value -> counts[of(value)]++);
        return counts;
    }

    public Range range(int bin) {
        return new Range(low + bin * width, low + (bin + 1) * width - 1);
    }
}
