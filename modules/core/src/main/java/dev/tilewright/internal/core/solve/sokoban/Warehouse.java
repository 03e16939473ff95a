package dev.tilewright.internal.core.solve.sokoban;

import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.game.Tile;
import dev.tilewright.internal.core.grid.Cell;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.grid.Size;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A Sokoban level laid out for search: a grid with a wall all round, so that a step needs no bounds check. It is
 * edited in place, and {@link #prepare} allocates nothing.
 */
final class Warehouse {
    static final int WALL = 1;
    static final int CRATE = 2;
    static final int TARGET = 4;
    static final int PLAYER = 8;
    /** Stands for no way at all. It is more than any real number of pushes that is added up. */
    static final int FAR = 1 << 23;

    /** What a step left, up, right or down adds to a square's number. */
    final int[] steps;
    /** The level as given: the flags of each square. */
    final byte[] flags;
    /** The squares that the player could walk if crates were no obstacle. */
    final boolean[] inside;
    /** The fewest pushes from each square to any target, with no other crate in the way. {@link #FAR} if dead. */
    final int[] pushes;
    /** Numbers the live squares, which are the bits of a layout. -1 for a dead one. */
    final int[] bit;
    /** The square of each bit. */
    final int[] live;

    final int[] crates;
    final int[] targets;
    int player;
    int crateCount;
    int targetCount;
    int liveCount;
    int insideCount;

    private final int width;
    private final int stride;
    private final int[] queue;

    Warehouse(Size size) {
        width = size.width();
        stride = width + 1;
        int squares = stride * (size.height() + 2) + 1;
        steps = new int[] {-1, -stride, 1, stride};
        flags = new byte[squares];
        Arrays.fill(flags, (byte) WALL);
        inside = new boolean[squares];
        pushes = new int[squares];
        bit = new int[squares];
        live = new int[squares];
        crates = new int[squares];
        targets = new int[squares];
        queue = new int[squares];
    }

    static Warehouse of(Game game, Grid grid) {
        Warehouse house = new Warehouse(grid.size());
        byte[] tileFlags = flagsOf(game);
        for (int cell = 0; cell < grid.cells(); cell++) {
            house.flags[house.square(cell)] = tileFlags[game.tileset().index(grid.at(cell))];
        }
        return house;
    }

    /** The flags of each of a game's tiles, by index. */
    static byte[] flagsOf(Game game) {
        byte[] flags = new byte[game.tiles().size()];
        for (int i = 0; i < flags.length; i++) {
            Tile tile = game.tiles().get(i);
            flags[i] = (byte)
                    (tile.is(Tile.SOLID)
                            ? WALL
                            : (tile.is(Sokoban.CRATE) ? CRATE : 0)
                                    | (tile.is(Sokoban.TARGET) ? TARGET : 0)
                                    | (tile.is(Tile.PLAYER) ? PLAYER : 0));
        }
        return flags;
    }

    int squares() {
        return flags.length;
    }

    /** The square of a grid's cell. */
    int square(int cell) {
        return cell + cell / width + stride + 1;
    }

    Cell cell(int square) {
        return new Cell((square - 1) % stride, (square - 1) / stride - 1);
    }

    /** The first square with a player. There must be one. */
    int firstPlayer() {
        return IntStream.range(0, flags.length)
                .filter(square -> has(square, PLAYER))
                .findFirst()
                .orElseThrow();
    }

    boolean has(int square, int flag) {
        return (flags[square] & flag) != 0;
    }

    /**
     * Works out all that does not change during play. Crates and targets outside the player's reach are left out of the
     * lists.
     *
     * @return false if one of those is unmatched, so that the level cannot be won
     */
    boolean prepare(int playerSquare) {
        player = playerSquare;
        Arrays.fill(inside, false);
        inside[player] = true;
        queue[0] = player;
        insideCount = 1;
        for (int head = 0; head < insideCount; head++) {
            for (int step : steps) {
                int next = queue[head] + step;
                if (!inside[next] && !has(next, WALL)) {
                    inside[next] = true;
                    queue[insideCount++] = next;
                }
            }
        }
        crateCount = 0;
        targetCount = 0;
        boolean matched = true;
        for (int square = 0; square < flags.length; square++) {
            if (!inside[square]) {
                matched &= has(square, CRATE) == has(square, TARGET);
                continue;
            }
            if (has(square, CRATE)) {
                crates[crateCount++] = square;
            }
            if (has(square, TARGET)) {
                targets[targetCount++] = square;
            }
        }
        spread(targets, 0, targetCount, true, pushes);
        liveCount = 0;
        for (int square = 0; square < flags.length; square++) {
            bit[square] = pushes[square] == FAR ? -1 : liveCount;
            if (pushes[square] != FAR) {
                live[liveCount++] = square;
            }
        }
        return matched;
    }

    /** Finds the fewest pushes of a lone crate from each square to the nearest of some ends, or from the ends to it. */
    void spread(int[] ends, int first, int count, boolean toEnds, int[] distances) {
        Arrays.fill(distances, FAR);
        for (int i = 0; i < count; i++) {
            queue[i] = ends[first + i];
            distances[queue[i]] = 0;
        }
        for (int head = 0, size = count; head < size; head++) {
            int square = queue[head];
            for (int step : steps) {
                int next = square + step;
                if (inside[next] && distances[next] == FAR && inside[toEnds ? next + step : square - step]) {
                    distances[next] = distances[square] + 1;
                    queue[size++] = next;
                }
            }
        }
    }
}
