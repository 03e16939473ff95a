package dev.tilewright.internal.core.solve;

import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.game.Tile;
import dev.tilewright.internal.core.grid.Cell;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.grid.Size;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** The cells of a grid that can be walked on, four ways, with a wall all round. Cells go by their index. */
public final class Floor {
    /** The distance of a cell that cannot be reached. */
    public static final int UNREACHED = -1;

    /**
     * The connected parts of a floor, numbered in the reading order of their first cells.
     *
     * @param cells each region's cells by rising distance from its first
     */
    public record Regions(List<int[]> cells) {
        public int count() {
            return cells.size();
        }

        /** The first of the largest regions. There must be one. */
        public int[] largest() {
            return Collections.max(cells, Comparator.comparingInt(region -> region.length));
        }
    }

    private final int width;
    private final int cells;
    private final BitSet blocked;

    public Floor(Size size, BitSet blocked) {
        this.width = size.width();
        this.cells = Math.toIntExact(size.cells());
        this.blocked = blocked;
    }

    /** Every cell that is not solid and has none of the other traits. */
    public static Floor of(Game game, Grid grid, String... alsoBlocking) {
        BitSet blocked = game.tileset().cells(grid, Tile.SOLID);
        for (String trait : alsoBlocking) {
            blocked.or(game.tileset().cells(grid, trait));
        }
        return new Floor(grid.size(), blocked);
    }

    public int cells() {
        return cells;
    }

    public boolean isOpen(int cell) {
        return cell >= 0 && !blocked.get(cell);
    }

    /** The next cell left, up, right or down (directions 0 to 3), open or not; -1 past the edge. */
    public int neighbour(int cell, int direction) {
        return switch (direction) {
            case 0 -> cell % width == 0 ? -1 : cell - 1;
            case 1 -> cell < width ? -1 : cell - width;
            case 2 -> (cell + 1) % width == 0 ? -1 : cell + 1;
            default -> cell + width >= cells ? -1 : cell + width;
        };
    }

    public Cell cell(int index) {
        return new Cell(index % width, index / width);
    }

    public int index(Cell cell) {
        return cell.y() * width + cell.x();
    }

    /** The cells along the edge, if every one is blocked and they enclose something. Otherwise none. */
    public BitSet enclosure() {
        BitSet edge = new BitSet();
        edge.set(0, width);
        edge.set(cells - width, cells);
        for (int rowStart = width; rowStart < cells; rowStart += width) {
            edge.set(rowStart - 1, rowStart + 1);
        }
        return edge.cardinality() < cells && edge.stream().allMatch(blocked::get) ? edge : new BitSet();
    }

    /** The fewest steps from a cell to each other. */
    public int[] distances(int from) {
        int[] distances = unreached();
        spread(from, distances, new int[cells]);
        return distances;
    }

    public Regions regions() {
        int[] distances = unreached();
        int[] queue = new int[cells];
        List<int[]> regions = new ArrayList<>();
        for (int cell = 0; cell < cells; cell++) {
            if (isOpen(cell) && distances[cell] == UNREACHED) {
                regions.add(Arrays.copyOf(queue, spread(cell, distances, queue)));
            }
        }
        return new Regions(regions);
    }

    /** A shortest walk, with both its ends; empty if there is none. */
    public List<Cell> route(int from, int to) {
        int[] distances = distances(to);
        List<Cell> route = new ArrayList<>();
        for (int at = from; distances[from] != UNREACHED && route.size() <= distances[from]; ) {
            route.add(cell(at));
            for (int direction = 0; direction < 4; direction++) {
                int next = neighbour(at, direction);
                if (isOpen(next) && distances[next] == distances[at] - 1) {
                    at = next;
                    break;
                }
            }
        }
        return route;
    }

    /** Tells whether the cells are a walk of single steps over open floor. */
    public boolean allows(List<Cell> route) {
        for (int i = 0; i < route.size(); i++) {
            Cell at = route.get(i);
            Cell last = route.get(Math.max(0, i - 1));
            if (at.x() < 0
                    || at.x() >= width
                    || at.y() < 0
                    || at.y() >= cells / width
                    || !isOpen(index(at))
                    || Math.abs(at.x() - last.x()) + Math.abs(at.y() - last.y()) != Math.min(i, 1)) {
                return false;
            }
        }
        return !route.isEmpty();
    }

    /** Distances for {@link #spread} to fill in. */
    public int[] unreached() {
        int[] distances = new int[cells];
        Arrays.fill(distances, UNREACHED);
        return distances;
    }

    /** Searches breadth first over unreached cells, leaves them in the queue, and says how many there were. */
    public int spread(int from, int[] distances, int[] queue) {
        distances[from] = 0;
        queue[0] = from;
        int size = 1;
        for (int head = 0; head < size; head++) {
            for (int direction = 0; direction < 4; direction++) {
                int next = neighbour(queue[head], direction);
                if (isOpen(next) && distances[next] == UNREACHED) {
                    distances[next] = distances[queue[head]] + 1;
                    queue[size++] = next;
                }
            }
        }
        return size;
    }
}
