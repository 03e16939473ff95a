package dev.tilewright.internal.models.toad;

import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.grid.Size;
import java.util.Arrays;

/** A piece of a level as one plane of numbers for each tile: (tiles, height, width). */
final class Planes {
    final int tiles;
    final Size size;
    final float[] values;

    Planes(int tiles, Size size) {
        this(tiles, size, new float[Math.toIntExact(tiles * size.cells())]);
    }

    Planes(int tiles, Size size, float[] values) {
        this.tiles = tiles;
        this.size = size;
        this.values = values;
    }

    int cells() {
        return size.width() * size.height();
    }

    float at(int tile, int cell) {
        return values[tile * cells() + cell];
    }

    void set(int tile, int cell, float value) {
        values[tile * cells() + cell] = value;
    }

    Planes crop(Box box) {
        if (box.size().equals(size)) {
            return this;
        }
        Planes part = new Planes(tiles, box.size());
        for (int tile = 0, to = 0; tile < tiles; tile++) {
            for (int y = box.top(); y < box.bottom(); y++, to += box.width()) {
                System.arraycopy(values, tile * cells() + y * size.width() + box.left(), part.values, to, box.width());
            }
        }
        return part;
    }

    /** For each cell, the channel with the highest value, as a character's number. */
    Grid strongest() {
        int cells = cells();
        char[] best = new char[cells];
        float[] highest = Arrays.copyOf(values, cells);
        for (int tile = 1; tile < tiles; tile++) {
            for (int cell = 0; cell < cells; cell++) {
                if (values[tile * cells + cell] > highest[cell]) {
                    highest[cell] = values[tile * cells + cell];
                    best[cell] = (char) tile;
                }
            }
        }
        return Grid.of(size.width(), best);
    }

    /** The mean squared difference from planes of the same shape. */
    double error(Planes other) {
        double sum = 0;
        for (int i = 0; i < values.length; i++) {
            sum += (values[i] - other.values[i]) * (values[i] - other.values[i]);
        }
        return sum / values.length;
    }
}
