package dev.tilewright.internal.models.partner;

import dev.tilewright.internal.core.game.Tile;
import dev.tilewright.internal.core.game.Tileset;
import dev.tilewright.internal.core.grid.Grid;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** A way to take a finished room apart. Played backwards, the removals are the turns that built it. */
public enum Way {
    /** All tiles of one kind at a time. The walls are built first and the plain floor last. */
    TILE {
        @Override
        int[] turnOfEachCell(Grid room, Tileset tiles, SplittableRandom random) {
            int[] places = IntStream.range(0, room.cells())
                    .map(cell -> place(room.at(cell), tiles))
                    .toArray();
            int[] present = Arrays.stream(places).distinct().sorted().toArray();
            return Arrays.stream(places)
                    .map(place -> Arrays.binarySearch(present, place))
                    .toArray();
        }
    },

    /** Three squares of 3×3 that do not overlap, or as many as the room has space for. */
    SQUARES {
        @Override
        int[] turnOfEachCell(Grid room, Tileset tiles, SplittableRandom random) {
            int[] turns = new int[room.cells()];
            Arrays.fill(turns, FROM_THE_START);
            int width = Math.min(3, room.width());
            int height = Math.min(3, room.height());
            int turn = 0;
            for (int corner : sortedBy(random.doubles(room.cells()).toArray())) {
                if (turn < 3 && room.contains(corner % room.width() + width - 1, corner / room.width() + height - 1)) {
                    int[] square = IntStream.range(0, width * height)
                            .map(i -> corner + i / width * room.width() + i % width)
                            .toArray();
                    if (Arrays.stream(square).allMatch(cell -> turns[cell] == FROM_THE_START)) {
                        for (int cell : square) {
                            turns[cell] = turn;
                        }
                        turn++;
                    }
                }
            }
            return turns;
        }
    },

    /** Ten cells at a time, anywhere. */
    RANDOM {
        @Override
        int[] turnOfEachCell(Grid room, Tileset tiles, SplittableRandom random) {
            return inTens(random.doubles(room.cells()).toArray());
        }
    },

    /**
     * Ten cells at a time, as a person might go: outward from one spot, some kinds of tile before others, or a blend.
     * This one is not the paper's. Its three never show a room in which a pattern has been begun and left open.
     */
    SKETCH {
        @Override
        int[] turnOfEachCell(Grid room, Tileset tiles, SplittableRandom random) {
            double[] delays = random.doubles(tiles.tiles().size()).toArray();
            delays[tiles.index(tiles.wall())] -= 1;
            delays[tiles.index(tiles.open())] += 0.5;
            double byTile = 2 * random.nextDouble();
            double outward = random.nextDouble(-6, 6) / Math.max(room.width(), room.height());
            double spotX = random.nextDouble(room.width());
            double spotY = random.nextDouble(room.height());
            double[] times = new double[room.cells()];
            for (int cell = 0; cell < times.length; cell++) {
                int y = cell / room.width();
                double distance = Math.max(Math.abs(cell % room.width() - spotX), Math.abs(y - spotY));
                times[cell] = random.nextDouble() + outward * distance + byTile * delays[tiles.index(room.at(cell))];
            }
            return inTens(times);
        }
    };

    /** The paper's three, in the order of its tables. */
    public static final List<Way> PAPER = List.of(TILE, SQUARES, RANDOM);

    private static final int FROM_THE_START = -1;
    private static final int A_TURN = 10;

    /** The turn, counted from 0, that adds each cell; negative for a cell that is there from the start. */
    abstract int[] turnOfEachCell(Grid room, Tileset tiles, SplittableRandom random);

    /** Otherwise the last in the game file is built first. For dungeons that is the paper's order. */
    private static int place(char symbol, Tileset tiles) {
        int index = tiles.index(symbol);
        Tile tile = tiles.tiles().get(index);
        boolean wall = tile.is(Tile.SOLID)
                && tile.rank() <= tiles.tiles().get(tiles.index(tiles.wall())).rank();
        return symbol == tiles.open() ? 1 : -index - (wall ? tiles.tiles().size() : 0);
    }

    /** The cells are removed ten at a time, so it is the first turn that may be short. */
    private static int[] inTens(double[] times) {
        int[] order = sortedBy(times);
        int missing = Math.floorMod(-times.length, A_TURN);
        int[] turns = new int[times.length];
        for (int i = 0; i < order.length; i++) {
            turns[order[i]] = (i + missing) / A_TURN;
        }
        return turns;
    }

    /** The indices in the order of their keys, which lie within ±1,000. Each is packed under its key, for speed. */
    private static int[] sortedBy(double[] keys) {
        long[] packed = new long[keys.length];
        Arrays.setAll(packed, index -> (long) (keys[index] * 1e6) << Integer.SIZE | index);
        Arrays.sort(packed);
        int[] indices = new int[keys.length];
        Arrays.setAll(indices, place -> (int) packed[place]);
        return indices;
    }
}
