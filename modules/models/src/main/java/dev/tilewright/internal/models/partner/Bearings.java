package dev.tilewright.internal.models.partner;

import dev.tilewright.internal.core.grid.Grid;
import java.util.stream.IntStream;

/** The planes that tell a convolution where each cell lies, and how much of the room is still open. */
final class Bearings {
    private static final int FROM_EDGE = 6;
    private static final int FROM_MIDDLE = 2;
    private static final int AN_AXIS = FROM_EDGE + FROM_MIDDLE + 1;
    private static final int OF_PROGRESS = 3;

    static final int PLANES = OF_PROGRESS + 2 * AN_AXIS;

    private Bearings() {}

    static void write(Grid room, float[] planes, int offset) {
        int cells = room.cells();
        long open = IntStream.range(0, cells)
                .filter(cell -> room.at(cell) == Partner.UNDECIDED)
                .count();
        for (int cell = 0; cell < cells; cell++) {
            int at = offset + cell;
            planes[at] = room.at(cell) == Partner.UNDECIDED ? 1 : 0;
            planes[at + cells] = (float) open / cells;
            planes[at + 2 * cells] = 10f / Math.max(10, open);
            along(cell % room.width(), room.width(), planes, at + OF_PROGRESS * cells, cells);
            along(cell / room.width(), room.height(), planes, at + (OF_PROGRESS + AN_AXIS) * cells, cells);
        }
    }

    /** Steps from the edge and from the middle, which mean the same at any size; then which side the cell is on. */
    private static void along(int place, int length, float[] planes, int at, int cells) {
        int fromEdge = Math.min(place, length - 1 - place);
        int fromMiddle = (length - 1) / 2 - fromEdge;
        if (fromEdge < FROM_EDGE) {
            planes[at + fromEdge * cells] = 1;
        }
        if (fromMiddle < FROM_MIDDLE) {
            planes[at + (FROM_EDGE + fromMiddle) * cells] = 1;
        }
        planes[at + (AN_AXIS - 1) * cells] = (2f * place + 1) / length - 1;
    }
}
