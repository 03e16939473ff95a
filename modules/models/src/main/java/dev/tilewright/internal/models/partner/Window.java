package dev.tilewright.internal.models.partner;

import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.grid.Size;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** A part of a room, of a size that a network takes. Where it reaches past the room, its cells are undecided. */
record Window(int left, int top, Size size) {
    /** Windows that cover a room. The last in a row or column overlaps its neighbour, so as to stay in the room. */
    static List<Window> covering(Size room, Size size) {
        List<Window> windows = new ArrayList<>();
        for (int top = 0; top < room.height(); top += size.height()) {
            for (int left = 0; left < room.width(); left += size.width()) {
                windows.add(new Window(
                        Math.max(0, Math.min(left, room.width() - size.width())),
                        Math.max(0, Math.min(top, room.height() - size.height())),
                        size));
            }
        }
        return windows;
    }

    /** A window anywhere in a room that is at least as large. */
    static Window any(Size room, Size size, SplittableRandom random) {
        return new Window(
                random.nextInt(room.width() - size.width() + 1),
                random.nextInt(room.height() - size.height() + 1),
                size);
    }

    /** The largest size that is within both. */
    static Size within(Size one, Size other) {
        return new Size(Math.min(one.width(), other.width()), Math.min(one.height(), other.height()));
    }

    Grid cut(Grid room) {
        char[] tiles = new char[(int) size.cells()];
        for (int cell = 0; cell < tiles.length; cell++) {
            int source = inRoom(cell, room);
            tiles[cell] = source < 0 ? Partner.UNDECIDED : room.at(source);
        }
        return Grid.of(size.width(), tiles);
    }

    /** The room's index of one of the window's cells, or -1 past the room's edge. */
    int inRoom(int cell, Grid room) {
        int x = left + cell % size.width();
        int y = top + cell / size.width();
        return room.contains(x, y) ? y * room.width() + x : -1;
    }
}
