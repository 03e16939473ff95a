package dev.tilewright.internal.models.toad;

import dev.tilewright.internal.core.grid.Grid;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/** The columns or the rows of a grid, and ways to make more or fewer of them that are hard to notice. */
final class Lines {
    private final List<String> lines;
    private final Map<String, Integer> copies = new HashMap<>();

    private Lines(List<String> lines) {
        this.lines = lines;
        lines.forEach(line -> copies.merge(line, 1, Integer::sum));
    }

    static Lines rowsOf(Grid grid) {
        return new Lines(grid.rows());
    }

    static Lines columnsOf(Grid grid) {
        char[] turned = new char[grid.cells()];
        for (int i = 0; i < turned.length; i++) {
            turned[i] = grid.at(i / grid.height(), i % grid.height());
        }
        return rowsOf(Grid.of(grid.height(), turned));
    }

    /** The grid that has these of another's columns and rows. */
    static Grid pick(Grid grid, int[] columns, int[] rows) {
        char[] tiles = new char[columns.length * rows.length];
        for (int i = 0; i < tiles.length; i++) {
            tiles[i] = grid.at(columns[i % columns.length], rows[i / columns.length]);
        }
        return Grid.of(columns.length, tiles);
    }

    int count() {
        return lines.size();
    }

    /** So many lines, in their order. Those most like a neighbour are doubled or dropped. */
    int[] fitted(int count) {
        List<Integer> order = all();
        while (order.size() != count) {
            int plainest = least(
                    IntStream.range(0, order.size()),
                    at -> difference(order, at, at + 1 < order.size() ? at + 1 : Math.max(0, at - 1)));
            if (order.size() > count) {
                order.remove(plainest);
            } else {
                order.addAll(plainest, Collections.nCopies(count - order.size(), order.get(plainest)));
            }
        }
        return numbers(order);
    }

    /** So many lines, in their order, squeezed in some places and stretched in others. The first and the last stay. */
    int[] warped(int count, int moves, int tries, SplittableRandom random) {
        List<Integer> order = all();
        int fewest = Math.max(3, Math.min(count, count()) - moves);
        for (boolean squeezing = true; squeezing || order.size() < count; ) {
            squeezing &= order.size() > fewest;
            int plain = least(
                    random.ints(tries, 1, order.size() - 1),
                    at -> difference(order, at, at - 1) + difference(order, at, at + 1));
            if (squeezing) {
                order.remove(plain);
            } else if (order.size() < count) {
                order.add(plain, order.get(plain));
            }
        }
        return numbers(order);
    }

    /** How many of the lines are just like this one. */
    int copies(int line) {
        return copies.getOrDefault(lines.get(line), 1);
    }

    /** In how many cells two lines differ. */
    int difference(int one, int other) {
        String first = lines.get(one);
        String second = lines.get(other);
        int different = 0;
        for (int i = 0; i < first.length(); i++) {
            different += first.charAt(i) == second.charAt(i) ? 0 : 1;
        }
        return different;
    }

    private int difference(List<Integer> order, int one, int other) {
        return difference(order.get(one), order.get(other));
    }

    private List<Integer> all() {
        return new ArrayList<>(IntStream.range(0, count()).boxed().toList());
    }

    private static int least(IntStream places, ToIntFunction<Integer> cost) {
        return places.boxed().min(Comparator.comparingInt(cost)).orElseThrow();
    }

    private static int[] numbers(List<Integer> order) {
        return order.stream().mapToInt(line -> line).toArray();
    }
}
