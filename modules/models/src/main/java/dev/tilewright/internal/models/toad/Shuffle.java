package dev.tilewright.internal.models.toad;

import dev.tilewright.internal.core.grid.Size;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;

/**
 * A rough plan for a level: an example at the coarsest scale, with its columns and rows cut into short runs and dealt
 * again. The ends stay where they are. The cuts do not fit each other; making them fit is the generators' work.
 */
final class Shuffle {
    /** An example so many times as long as it is broad is a strip: its long lines, such as the ground, keep their order. */
    private static final double STRIP = 2.5;

    /** How far runs may move, as a share of a side, where a level must hang together as a whole. */
    private static final double NEAR = 0.2;

    private static final int TRIES_NEAR = 8;

    /** The example's channels, by row and column, and by column and row. */
    private final int[][] rows;

    private final int[][] columns;
    private final int run;
    private final boolean near;

    /**
     * @param run the mean length of a run
     * @param whole the game asks for something that spans the level, such as a lap
     */
    Shuffle(Planes example, int run, boolean whole) {
        int[] tiles = example.strongest();
        int width = example.size.width();
        rows = new int[example.size.height()][];
        Arrays.setAll(rows, y -> Arrays.copyOfRange(tiles, y * width, (y + 1) * width));
        columns = new int[width][];
        Arrays.setAll(columns, x -> Arrays.stream(rows).mapToInt(row -> row[x]).toArray());
        this.run = run;
        near = whole && !isStrip(example.size);
    }

    /** Tells whether runs stay near their places. */
    boolean keepsPlaces() {
        return near;
    }

    static boolean isStrip(Size size) {
        return Math.max(size.width(), size.height()) >= STRIP * Math.min(size.width(), size.height());
    }

    /** A plan of any size, as the channel of each cell. It takes memory for its sides only. */
    IntBinaryOperator deal(Size size, SplittableRandom random) {
        int[] xs = lines(columns, size.width(), random);
        int[] ys = lines(rows, size.height(), random);
        return (x, y) -> rows[ys[y]][xs[x]];
    }

    private int[] lines(int[][] lines, int length, SplittableRandom random) {
        if (lines[0].length >= STRIP * lines.length || length < 2 * run) {
            return fitted(lines, length);
        }
        int[] order = new int[length];
        int end = Math.min(run, lines.length / 2);
        for (int i = 0; i < end; i++) {
            order[i] = i;
            order[length - 1 - i] = lines.length - 1 - i;
        }
        for (int at = end; at < length - end; ) {
            int count = Math.min(
                    Math.min(length - end - at, lines.length - 2), 1 + random.nextInt(run) + random.nextInt(run));
            int best = 0;
            int least = Integer.MAX_VALUE;
            for (int i = 0; i < (near ? TRIES_NEAR : 1); i++) {
                int first = start(lines.length, count, (at + count / 2.0) / length, random);
                int misfit = difference(lines[first - 1], lines[order[at - 1]]);
                best = misfit < least ? first : best;
                least = Math.min(least, misfit);
            }
            for (int i = 0; i < count; i++) {
                order[at++] = best + i;
            }
        }
        return order;
    }

    private int start(int lines, int count, double place, SplittableRandom random) {
        double centre = near ? place + random.nextDouble(-NEAR, NEAR) : random.nextDouble();
        return Math.max(1, Math.min(lines - 1 - count, (int) Math.round(centre * lines - count / 2.0)));
    }

    /** All the lines in order, with those most like their neighbours doubled or dropped to give the length. */
    private static int[] fitted(int[][] lines, int length) {
        List<Integer> order =
                new ArrayList<>(IntStream.range(0, lines.length).boxed().toList());
        while (order.size() != length) {
            int plainest = IntStream.range(0, Math.max(1, order.size() - 1))
                    .boxed()
                    .min(Comparator.comparingInt(
                            i -> difference(lines[order.get(i)], lines[order.get((i + 1) % order.size())])))
                    .orElseThrow();
            if (order.size() > length) {
                order.remove(plainest);
            } else {
                order.addAll(plainest, Collections.nCopies(length - order.size(), order.get(plainest)));
            }
        }
        return order.stream().mapToInt(line -> line).toArray();
    }

    private static int difference(int[] one, int[] other) {
        int different = 0;
        for (int i = 0; i < one.length; i++) {
            different += one[i] == other[i] ? 0 : 1;
        }
        return different;
    }
}
