package dev.tilewright.internal.core.solve;

import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.game.Tile;
import dev.tilewright.internal.core.grid.Size;
import java.util.List;
import java.util.stream.IntStream;

/** The figures of {@link KeyDoor}, on bitboards. */
final class KeyDoorGauge implements Gauge {
    private static final List<String> TRAITS = List.of(Tile.SOLID, Tile.PLAYER, KeyDoor.KEY, KeyDoor.DOOR, Tile.ENEMY);
    private static final int SOLID = 1;
    private static final int PLAYER = 2;
    private static final int KEY = 4;
    private static final int DOOR = 8;
    private static final int ENEMY = 16;

    private final Bitboard board;
    private final int cells;
    private final int[] tileFlags;
    private final long[] players;
    private final long[] keys;
    private final long[] doors;
    private final long[] enemies;
    private final long[] open;
    private final long[] doorShut;
    private final long[] shortOfKey;
    private boolean floorChanged;
    private int regions;

    KeyDoorGauge(Game game, Size size) {
        board = new Bitboard(size);
        cells = (int) size.cells();
        tileFlags = game.tiles().stream()
                .mapToInt(tile -> IntStream.range(0, TRAITS.size())
                        .map(i -> tile.is(TRAITS.get(i)) ? 1 << i : 0)
                        .sum())
                .toArray();
        players = board.newSet();
        keys = board.newSet();
        doors = board.newSet();
        enemies = board.newSet();
        open = board.newSet();
        doorShut = board.newSet();
        shortOfKey = board.newSet();
    }

    @Override
    public void set(int cell, int tile) {
        int flags = tileFlags[tile];
        board.put(players, cell, (flags & PLAYER) != 0);
        board.put(keys, cell, (flags & KEY) != 0);
        board.put(doors, cell, (flags & DOOR) != 0);
        board.put(enemies, cell, (flags & ENEMY) != 0);
        board.put(open, cell, (flags & SOLID) == 0);
        board.put(shortOfKey, cell, (flags & (SOLID | DOOR | KEY)) == 0);
        floorChanged |= board.put(doorShut, cell, (flags & (SOLID | DOOR)) == 0);
    }

    @Override
    public void measure(int[] figures) {
        if (floorChanged) {
            regions = board.regions(doorShut);
            floorChanged = false;
        }
        boolean measured = regions == 1 && board.count(players) == 1;
        figures[0] = regions;
        figures[1] = measured && board.count(enemies) > 0 ? nearestEnemy() : 0;
        figures[2] = measured && hasKeyAndDoor() ? toKey() + toDoor() : 0;
    }

    @Override
    public boolean sound() {
        return board.count(players) == 1 && hasKeyAndDoor() && toKey() != Bitboard.NONE && toDoor() != Bitboard.NONE;
    }

    private boolean hasKeyAndDoor() {
        return board.count(keys) == 1 && board.count(doors) == 1;
    }

    private int nearestEnemy() {
        int steps = board.distance(board.first(players), shortOfKey, enemies);
        return steps == Bitboard.NONE ? cells : steps;
    }

    private int toKey() {
        return board.distance(board.first(players), doorShut, keys);
    }

    private int toDoor() {
        return board.distance(board.first(keys), open, doors);
    }
}
