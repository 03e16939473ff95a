package dev.tilewright.internal.core.solve.circuit;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Cheapest closed routes round a cell. The search keeps two copies of the grid, and changes copy at each crossing. */
final class Laps {
    static final int BARRED = -1;

    private Laps() {}

    /** The shortest lap on the road round a cell of the infield, with its first cell again at its end. */
    static int[] shortest(Track track, int centre) {
        int[] best = {};
        int width = track.size.width();
        for (int start = centre - width; start >= 0; start -= width) {
            if (track.road.isOpen(start) && track.road.isOpen(start - 1)) {
                int[] lap = through(track, start, centre, cell -> track.road.isOpen(cell) ? 1 : BARRED);
                best = lap.length > 0 && (best.length == 0 || lap.length < best.length) ? lap : best;
            }
        }
        return best;
    }

    /** The cheapest lap through a cell, or no cells if there is none. To enter a cell costs 0 or 1, or is barred. */
    static int[] through(Track track, int start, int centre, IntUnaryOperator cost) {
        int[] previous = new int[2 * track.road.cells()];
        Arrays.fill(previous, -1);
        int first = 2 * start;
        previous[first] = first;
        Deque<Integer> queue = new ArrayDeque<>(List.of(first));
        while (!queue.isEmpty() && previous[first + 1] < 0) {
            int state = queue.poll();
            for (int direction = 0; direction < 4; direction++) {
                int cell = track.road.neighbour(state / 2, direction);
                int price = cell < 0 ? BARRED : cost.applyAsInt(cell);
                int next = 2 * cell + (state + (track.crosses(state / 2, cell, centre) ? 1 : 0)) % 2;
                if (price != BARRED && previous[next] < 0) {
                    previous[next] = state;
                    if (price == 0) {
                        queue.addFirst(next);
                    } else {
                        queue.addLast(next);
                    }
                }
            }
        }
        return previous[first + 1] < 0
                ? new int[0]
                : IntStream.concat(
                                IntStream.iterate(first + 1, state -> state != first, state -> previous[state]),
                                IntStream.of(first))
                        .map(state -> state / 2)
                        .toArray();
    }
}
