package dev.tilewright.internal.core.solve;

import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.grid.Grid;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/** Ways to give a key-and-door level one of each piece, and a way between them. */
final class KeyDoorMends {
    private static final int PLACES = 40;

    private final Game game;
    private final Grid grid;
    private final BitSet locked;
    private final Floor doorShut;
    private final List<BitSet> pieces;

    KeyDoorMends(Game game, Grid grid, BitSet locked) {
        this.game = game;
        this.grid = grid;
        this.locked = locked;
        doorShut = Floor.of(game, grid, KeyDoor.DOOR);
        pieces = KeyDoor.KIND.needs().stream()
                .map(trait -> game.tileset().cells(grid, trait))
                .toList();
    }

    List<Mend> all() {
        return pieces.stream().allMatch(cells -> cells.cardinality() == 1) ? ways() : counts();
    }

    /** A surplus piece may be cleared, or turned into a missing one, which cures two faults with one edit. */
    private List<Mend> counts() {
        int[] surplus = pieces.stream()
                .filter(cells -> cells.cardinality() > 1)
                .flatMapToInt(BitSet::stream)
                .filter(cell -> !locked.get(cell))
                .toArray();
        List<Mend> mends = new ArrayList<>();
        for (int piece = 0; piece < pieces.size(); piece++) {
            char symbol = symbol(piece);
            if (pieces.get(piece).isEmpty()) {
                IntStream.concat(Arrays.stream(surplus).limit(PLACES), places())
                        .forEach(cell -> mends.add(Mend.of(cell, symbol)));
            }
        }
        if (surplus.length > PLACES) {
            mends.add(Mend.fill(
                    IntStream.range(0, surplus.length / 2).map(i -> surplus[2 * i]),
                    game.tileset().open()));
        }
        Arrays.stream(surplus)
                .limit(PLACES)
                .forEach(cell -> mends.add(Mend.of(cell, game.tileset().open())));
        return mends;
    }

    private List<Mend> ways() {
        int player = pieces.get(0).nextSetBit(0);
        int key = pieces.get(1).nextSetBit(0);
        int door = pieces.get(2).nextSetBit(0);
        char open = game.tileset().open();
        List<Mend> mends = new ArrayList<>();
        Tunnels fromKey = new Tunnels(doorShut, new int[] {key}, cell -> cell == door || locked.get(cell));
        if (fromKey.reaches(player) && fromKey.cost(player) > 0) {
            mends.add(Mend.fill(fromKey.to(player), open));
        }
        Tunnels toDoor = new Tunnels(Floor.of(game, grid), new int[] {key}, locked::get);
        if (toDoor.reaches(door) && toDoor.cost(door) > 0) {
            mends.add(Mend.fill(toDoor.to(door), open));
        }
        // One opening may serve both legs where neither of the tunnels above does.
        IntStream.range(0, grid.cells())
                .filter(cell ->
                        cell != door && !doorShut.isOpen(cell) && fromKey.reaches(cell) && fromKey.cost(cell) == 1)
                .limit(4 * PLACES)
                .forEach(cell -> mends.add(Mend.of(cell, open)));
        int[] at = {player, key, door};
        for (int piece = 0; piece < at.length; piece++) {
            int from = at[piece];
            int other = at[(piece + 1) % at.length];
            mends.add(Mend.of(from, grid.at(other)).and(Mend.of(other, grid.at(from))));
            places().forEach(cell -> mends.add(Mend.of(from, open).and(Mend.of(cell, grid.at(from)))));
        }
        return mends;
    }

    /** Cells for a piece: floor that can be reached from the others, far from them first, and then any other. */
    private IntStream places() {
        BitSet taken = new BitSet();
        pieces.forEach(taken::or);
        List<int[]> distances = pieces.stream()
                .filter(cells -> !cells.isEmpty())
                .map(cells -> doorShut.distances(cells.nextSetBit(0)))
                .toList();
        ToIntFunction<Integer> appeal = cell -> distances.stream()
                .mapToInt(from -> from[cell] < 0 ? 0 : grid.cells() + from[cell])
                .sum();
        return IntStream.range(0, grid.cells())
                .filter(cell -> !taken.get(cell) && !locked.get(cell))
                .boxed()
                .sorted(Comparator.<Integer, Boolean>comparing(
                                cell -> grid.at(cell) != game.tileset().open())
                        .thenComparing(Comparator.comparingInt(appeal).reversed()))
                .limit(PLACES)
                .mapToInt(cell -> cell);
    }

    private char symbol(int piece) {
        return game.tileset().first(KeyDoor.KIND.needs().get(piece));
    }
}
