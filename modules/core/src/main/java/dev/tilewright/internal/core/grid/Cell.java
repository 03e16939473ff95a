package dev.tilewright.internal.core.grid;

/** A position in a grid, counted from 0 at the top left. */
public record Cell(int x, int y) {
    @Override
    public String toString() {
        return x + "," + y;
    }
}
