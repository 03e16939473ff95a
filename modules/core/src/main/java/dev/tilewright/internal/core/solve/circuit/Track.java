package dev.tilewright.internal.core.solve.circuit;

import dev.tilewright.internal.core.grid.Size;
import dev.tilewright.internal.core.solve.Floor;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;

/**
 * Which cells of a grid are road. Cars move four ways, so the ground beside the road hangs together across corners as
 * well: a piece of it that does not reach the edge has a lap round it.
 */
final class Track {
    final Size size;
    final BitSet paved;
    final Floor road;

    Track(Size size, BitSet paved) {
        this.size = size;
        this.paved = paved;
        BitSet offRoad = (BitSet) paved.clone();
        offRoad.flip(0, (int) size.cells());
        road = new Floor(size, offRoad);
    }

    /** The cells of the largest piece of ground that the road surrounds; none if it surrounds nothing. */
    int[] infield() {
        BitSet seen = new BitSet();
        int[] queue = new int[road.cells()];
        int[] largest = {};
        for (int cell = 0; cell < road.cells(); cell++) {
            if (!road.isOpen(cell) && !seen.get(cell)) {
                int count = flood(cell, next -> !road.isOpen(next), seen, queue);
                if (count > largest.length && Arrays.stream(queue, 0, count).noneMatch(this::isOnEdge)) {
                    largest = Arrays.copyOf(queue, count);
                }
            }
        }
        return largest;
    }

    /** Spreads eight ways over unseen cells that pass the test, leaves them in the queue, and says how many there were. */
    int flood(int from, IntPredicate passes, BitSet seen, int[] queue) {
        seen.set(from);
        queue[0] = from;
        int count = 1;
        for (int head = 0; head < count; head++) {
            for (int direction = 0; direction < 8; direction++) {
                int next = around(queue[head], direction);
                if (next >= 0 && !seen.get(next) && passes.test(next)) {
                    seen.set(next);
                    queue[count++] = next;
                }
            }
        }
        return count;
    }

    /** One of a cell's eight neighbours, or -1 past the edge. */
    int around(int cell, int direction) {
        int next = road.neighbour(cell, direction % 4);
        return direction < 4 || next < 0 ? next : road.neighbour(next, (direction + 1) % 4);
    }

    boolean isOnEdge(int cell) {
        return cell < size.width() || cell >= road.cells() - size.width() || (cell + 1) % size.width() <= 1;
    }

    /**
     * Tells whether a step crosses the line that runs up from the left side of {@code centre}. A closed route goes round
     * the centre if it does so an odd number of times.
     */
    boolean crosses(int from, int to, int centre) {
        int right = Math.max(from, to);
        return right < centre && Math.abs(from - to) == 1 && (centre - right) % size.width() == 0;
    }
}
