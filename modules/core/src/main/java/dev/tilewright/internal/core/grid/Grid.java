package dev.tilewright.internal.core.grid;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An immutable rectangle of tiles, one character each. Indices run in reading order. */
public final class Grid {
    private final int width;
    private final char[] tiles;

    private Grid(int width, char[] tiles) {
        if (width < 1 || tiles.length == 0 || tiles.length % width != 0) {
            throw new IllegalArgumentException(tiles.length + " tiles do not fill rows of " + width);
        }
        this.width = width;
        this.tiles = tiles;
    }

    public static Grid of(int width, char[] tiles) {
        return new Grid(width, tiles.clone());
    }

    public static Grid of(List<String> rows) {
        int width = rows.isEmpty() ? 0 : rows.get(0).length();
        char[] tiles = new char[width * rows.size()];
        int filled = 0;
        for (String row : rows) {
            if (row.length() != width) {
                throw new IllegalArgumentException("Rows differ in length");
            }
            row.getChars(0, width, tiles, filled);
            filled += width;
        }
        return new Grid(width, tiles);
    }

    /** Reads rows of equal length, one a line: the inverse of {@link #toString}. */
    public static Grid parse(String lines) {
        return of(lines.lines().toList());
    }

    public static Grid filled(Size size, char tile) {
        char[] tiles = new char[Math.toIntExact(size.cells())];
        Arrays.fill(tiles, tile);
        return new Grid(size.width(), tiles);
    }

    public int width() {
        return width;
    }

    public int height() {
        return tiles.length / width;
    }

    public Size size() {
        return new Size(width, height());
    }

    public int cells() {
        return tiles.length;
    }

    public boolean contains(int x, int y) {
        return x >= 0 && x < width && y >= 0 && y < height();
    }

    public char at(int index) {
        return tiles[index];
    }

    public char at(int x, int y) {
        return tiles[y * width + x];
    }

    public Grid with(int x, int y, char tile) {
        char[] edited = tiles.clone();
        edited[y * width + x] = tile;
        return new Grid(width, edited);
    }

    /** A copy of the tiles, in reading order. */
    public char[] toArray() {
        return tiles.clone();
    }

    public List<String> rows() {
        String[] rows = new String[height()];
        for (int y = 0; y < rows.length; y++) {
            rows[y] = new String(tiles, y * width, width);
        }
        return List.of(rows);
    }

    /** The number of cells that differ. Grids of different sizes differ in every cell of the larger. */
    public int distance(Grid other) {
        if (width != other.width || tiles.length != other.tiles.length) {
            return Math.max(tiles.length, other.tiles.length);
        }
        int different = 0;
        for (int i = 0; i < tiles.length; i++) {
            different += tiles[i] == other.tiles[i] ? 0 : 1;
        }
        return different;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Grid grid && width == grid.width && Arrays.equals(tiles, grid.tiles);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(tiles) + width;
    }

    @Override
    public String toString() {
        return String.join("\n", rows());
    }
}
