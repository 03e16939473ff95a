package dev.tilewright.internal.core.grid;

/** The eight ways to turn and mirror a grid. */
public enum Symmetry {
    IDENTITY(false, false, false),
    MIRROR_X(false, true, false),
    MIRROR_Y(false, false, true),
    TURN_180(false, true, true),
    TRANSPOSE(true, false, false),
    TURN_90(true, true, false),
    TURN_270(true, false, true),
    ANTI_TRANSPOSE(true, true, true);

    private final boolean transposed;
    private final boolean reversesX;
    private final boolean reversesY;

    Symmetry(boolean transposed, boolean reversesX, boolean reversesY) {
        this.transposed = transposed;
        this.reversesX = reversesX;
        this.reversesY = reversesY;
    }

    public Grid apply(Grid grid) {
        if (this == IDENTITY) {
            return grid;
        }
        int width = transposed ? grid.height() : grid.width();
        int height = grid.cells() / width;
        char[] tiles = new char[grid.cells()];
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                int across = reversesX ? width - 1 - x : x;
                int down = reversesY ? height - 1 - y : y;
                tiles[y * width + x] = transposed ? grid.at(down, across) : grid.at(across, down);
            }
        }
        return Grid.of(width, tiles);
    }
}
