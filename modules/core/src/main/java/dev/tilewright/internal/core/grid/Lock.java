package dev.tilewright.internal.core.grid;

import dev.tilewright.internal.core.BadInput;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The cells that must not change: those marked {@code x} in a grid of the level's size. */
public record Lock(Grid marks) {
    public static final char LOCKED = 'x';
    public static final char FREE = '.';

    /** The lock that a user drew, with either case of the mark. */
    public static Lock of(Grid drawing) {
        return new Lock(Grid.parse(drawing.toString().replace('X', LOCKED)));
    }

    /** Locks everything outside a box. */
    public static Lock outside(Size size, Cell corner, Size box) {
        if (corner.x() < 0
                || corner.y() < 0
                || (long) corner.x() + box.width() > size.width()
                || (long) corner.y() + box.height() > size.height()) {
            throw new BadInput("The " + box + " region at " + corner + " does not fit in a " + size
                    + " level. Move it or make it smaller; the top left cell is 0,0.");
        }
        char[] marks = Grid.filled(size, LOCKED).toArray();
        for (int y = corner.y(); y < corner.y() + box.height(); y++) {
            int first = y * size.width() + corner.x();
            Arrays.fill(marks, first, first + box.width(), FREE);
        }
        return new Lock(Grid.of(size.width(), marks));
    }

    /** The indices that a lock holds in a level of this size, which it must match. None if there is no lock. */
    public static BitSet cells(@Nullable Lock lock, Size level) {
        BitSet cells = new BitSet();
        if (lock != null) {
            if (!lock.marks.size().equals(level)) {
                throw new BadInput("The lock is " + lock.marks.size() + " and the level is " + level
                        + ". Make them the same size.");
            }
            IntStream.range(0, lock.marks.cells()).filter(lock::holds).forEach(cells::set);
        }
        return cells;
    }

    /** Locks the cells that either locks. */
    public Lock and(Lock other) {
        char[] both = other.marks.toArray();
        cells(this, other.marks.size()).stream().forEach(cell -> both[cell] = LOCKED);
        return new Lock(Grid.of(marks.width(), both));
    }

    public boolean holds(int index) {
        return marks.at(index) == LOCKED;
    }
}
