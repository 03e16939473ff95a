package dev.tilewright.internal.models.toad;

import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.grid.Size;
import java.util.SplittableRandom;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;

/**
 * The quick preset's coarsest scale: the shrunken example, with its columns and rows dealt again in short runs. The cuts
 * do not fit each other, and no detail is left; both are the generators' work. To paint even this from noise, as the paper
 * does, takes many times the training.
 */
final class Shuffle {
    /** An example so many times as long as it is broad is a strip: its long lines, such as the ground, keep their order. */
    private static final double STRIP = 2.5;

    /** A line with more copies than this is common. Training sees more of such lines, since levels must be able to hold them. */
    static final int COMMON_IN_TRAINING = 4;

    static final int COMMON_IN_LEVELS = 2;

    private static final int TRIES_A_MOVE = 8;

    private final Size example;
    private final Grid channels;
    private final Lines columns;
    private final Lines rows;
    private final int run;
    private final boolean keepsOrder;
    private final int common;

    /**
     * @param run the mean length of a run
     * @param ruled the game has rules. Unless the level is a strip they will ask for something that spans it, such as a
     *     lap, so it is only stretched and squeezed
     */
    Shuffle(Size example, Planes coarsest, int run, boolean ruled, int common) {
        this.common = common;
        this.example = example;
        this.run = run;
        channels = coarsest.strongest();
        columns = Lines.columnsOf(channels);
        rows = Lines.rowsOf(channels);
        keepsOrder = ruled && !isStrip(example);
    }

    static boolean isStrip(Size size) {
        return Math.max(size.width(), size.height()) >= STRIP * Math.min(size.width(), size.height());
    }

    /** The size of the example, before it was shrunk. */
    Size example() {
        return example;
    }

    boolean keepsOrder() {
        return keepsOrder;
    }

    /** A coarsest scale of any size, as the channel of each cell. It takes memory for its sides only. */
    IntBinaryOperator deal(Size size, SplittableRandom random) {
        int[] xs = order(columns, size.width(), example.width() < example.height(), random);
        int[] ys = order(rows, size.height(), example.height() < example.width(), random);
        return (x, y) -> channels.at(xs[x], ys[y]);
    }

    private int[] order(Lines lines, int length, boolean shorterSide, SplittableRandom random) {
        if ((shorterSide && isStrip(example)) || Math.min(length, lines.count()) < 3) {
            return lines.fitted(length);
        }
        return keepsOrder ? lines.warped(length, run, TRIES_A_MOVE, random) : dealt(lines, length, random);
    }

    /** Both ends stay, so that a level begins and ends as its example does, and keeps any border. */
    private int[] dealt(Lines lines, int length, SplittableRandom random) {
        int[] order = new int[length];
        int end = Math.max(1, Math.min(run, Math.min(lines.count(), length) / 6));
        for (int i = 0; i < end; i++) {
            order[i] = i;
            order[length - 1 - i] = lines.count() - 1 - i;
        }
        for (int at = end; at < length - end; ) {
            int most = Math.min(length - end - at, lines.count() - 2);
            int count = Math.min(most, 1 + random.nextInt(run) + random.nextInt(run));
            int one = start(lines, count, random);
            int other = start(lines, count, random);
            int last = order[at - 1];
            int first = lines.difference(one - 1, last) <= lines.difference(other - 1, last) ? one : other;
            for (int i = 0; i < count; i++) {
                order[at++] = first + i;
            }
        }
        return order;
    }

    /** Where a run begins. One of nothing but common lines is mostly passed over, or bare stretches would pile up. */
    private int start(Lines lines, int count, SplittableRandom random) {
        while (true) {
            int first = random.nextInt(1, lines.count() - count);
            int copies = IntStream.range(first, first + count)
                    .map(lines::copies)
                    .min()
                    .orElseThrow();
            if (random.nextDouble() * copies < common) {
                return first;
            }
        }
    }
}
