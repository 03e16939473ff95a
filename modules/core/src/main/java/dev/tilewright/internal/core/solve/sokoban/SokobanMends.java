package dev.tilewright.internal.core.solve.sokoban;

import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.grid.Cell;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.level.Verdict;
import dev.tilewright.internal.core.solve.Floor;
import dev.tilewright.internal.core.solve.Mend;
import dev.tilewright.internal.core.solve.Tunnels;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Ways to put a Sokoban level right, nearest to the fault first. A wall that encloses the level is left whole. */
final class SokobanMends {
    private static final int PLACES = 150;
    private static final int MOVED_PIECES = 6;
    private static final int PIECES = Warehouse.CRATE | Warehouse.TARGET | Warehouse.PLAYER;

    private final Game game;
    private final byte[] tileFlags;
    private final Floor floor;
    private final int[] flags;
    private final BitSet fixed;
    private final int[] faulty;
    private final int[] nearestFirst;
    private final List<Mend> mends = new ArrayList<>();

    SokobanMends(Game game, Grid grid, Verdict.Unplayable fault, BitSet locked) {
        this.game = game;
        tileFlags = Warehouse.flagsOf(game);
        floor = Floor.of(game, grid);
        flags = IntStream.range(0, grid.cells())
                .map(cell -> tileFlags[game.tileset().index(grid.at(cell))])
                .toArray();
        fixed = floor.enclosure();
        fixed.or(locked);
        faulty = fault.where().stream().mapToInt(floor::index).toArray();
        int[] focus = faulty.length == 0
                ? new int[] {grid.cells() / 2}
                : Arrays.copyOf(faulty, Math.min(faulty.length, MOVED_PIECES));
        nearestFirst = IntStream.range(0, grid.cells())
                .filter(cell -> !fixed.get(cell))
                .mapToLong(cell -> (long) distance(cell, focus) * grid.cells() + cell)
                .sorted()
                .mapToInt(key -> (int) (key % grid.cells()))
                .toArray();
    }

    List<Mend> all() {
        int players = having(Warehouse.PLAYER).length;
        int crates = having(Warehouse.CRATE).length;
        int targets = having(Warehouse.TARGET).length;
        if (Faults.miscount(players, crates, targets) > 0) {
            mendCounts(players, crates, targets);
        } else {
            openWalls();
            movePieces();
            dropCrates();
        }
        return mends;
    }

    /** Every single edit that brings the counts nearer: the best cure first, then the one that leaves most to solve. */
    private void mendCounts(int players, int crates, int targets) {
        int before = Faults.miscount(players, crates, targets);
        List<int[]> swaps = new ArrayList<>(); // old flags, new flags, rank
        for (int from : IntStream.range(0, tileFlags.length)
                .map(tile -> tileFlags[tile])
                .distinct()
                .toArray()) {
            for (int to = 0; to <= PIECES; to += 2) {
                int newCrates = crates + gain(from, to, Warehouse.CRATE);
                int newTargets = targets + gain(from, to, Warehouse.TARGET);
                int after = Faults.miscount(players + gain(from, to, Warehouse.PLAYER), newCrates, newTargets);
                if (after < before) {
                    int pairsLost = Math.max(crates, targets) - Math.min(newCrates, newTargets);
                    int awkward = (Integer.bitCount(to) > 1 ? 2 : 0) + (from == Warehouse.WALL ? 1 : 0);
                    swaps.add(new int[] {from, to, (after - before) * 100 + pairsLost * 10 + awkward});
                }
            }
        }
        swaps.sort(Comparator.comparingInt(swap -> swap[2]));
        for (int[] swap : swaps) {
            places(cell -> flags[cell] == swap[0] && (floor.isOpen(cell) || touchesFloor(cell)))
                    .forEach(cell -> offer(cell, swap[1]));
        }
    }

    private void openWalls() {
        int player = having(Warehouse.PLAYER)[0];
        Tunnels tunnels = new Tunnels(floor, new int[] {player}, fixed::get);
        Arrays.stream(faulty)
                .limit(MOVED_PIECES)
                .filter(cell -> tunnels.reaches(cell) && tunnels.cost(cell) > 0)
                .forEach(cell ->
                        mends.add(Mend.fill(tunnels.to(cell), game.tileset().open())));
        places(cell -> !floor.isOpen(cell) && touchesFloor(cell)).forEach(cell -> offer(cell, 0));
    }

    private void movePieces() {
        int player = having(Warehouse.PLAYER)[0];
        int[] movable = IntStream.concat(
                        Arrays.stream(faulty),
                        IntStream.concat(IntStream.of(player), Arrays.stream(having(Warehouse.TARGET))))
                .distinct()
                .filter(cell -> !fixed.get(cell))
                .limit(MOVED_PIECES)
                .toArray();
        for (int to : places(cell -> flags[cell] == 0 || cell == player).toArray()) {
            for (int from : movable) {
                int piece = Integer.lowestOneBit(flags[from]);
                if (from != to) {
                    // A crate changes places with the player; anything else joins what is there.
                    int displaced = piece == Warehouse.CRATE ? flags[to] & Warehouse.PLAYER : 0;
                    offer(from, (flags[from] ^ piece) | displaced, to, (flags[to] ^ displaced) | piece);
                }
            }
        }
    }

    /** The last resort. A crate that has yet to be pushed goes only if nothing else serves. */
    private void dropCrates() {
        places(cell -> flags[cell] == (Warehouse.CRATE | Warehouse.TARGET)).forEach(cell -> offer(cell, 0));
        int[] crates = places(cell -> flags[cell] == Warehouse.CRATE)
                .limit(MOVED_PIECES)
                .toArray();
        for (int target : places(cell -> (flags[cell] & ~Warehouse.PLAYER) == Warehouse.TARGET)
                .limit(MOVED_PIECES)
                .toArray()) {
            for (int crate : crates) {
                offer(crate, 0, target, flags[target] ^ Warehouse.TARGET);
            }
        }
    }

    /** Adds a mend, given as pairs of cell and flags, if the game has a tile for each. */
    private void offer(int... cellsAndFlags) {
        List<Mend.Edit> edits = new ArrayList<>();
        for (int i = 0; i < cellsAndFlags.length; i += 2) {
            int tile = 0;
            while (tile < tileFlags.length && tileFlags[tile] != cellsAndFlags[i + 1]) {
                tile++;
            }
            if (tile == tileFlags.length) {
                return;
            }
            edits.add(new Mend.Edit(cellsAndFlags[i], game.tiles().get(tile).symbol()));
        }
        mends.add(new Mend(edits));
    }

    private IntStream places(IntPredicate wanted) {
        return Arrays.stream(nearestFirst).filter(wanted).limit(PLACES);
    }

    private int[] having(int flag) {
        return IntStream.range(0, flags.length)
                .filter(cell -> (flags[cell] & flag) != 0)
                .toArray();
    }

    private boolean touchesFloor(int cell) {
        return IntStream.range(0, 4).anyMatch(direction -> floor.isOpen(floor.neighbour(cell, direction)));
    }

    private int distance(int cell, int[] others) {
        Cell here = floor.cell(cell);
        int nearest = Integer.MAX_VALUE;
        for (int other : others) {
            Cell there = floor.cell(other);
            nearest = Math.min(nearest, Math.abs(here.x() - there.x()) + Math.abs(here.y() - there.y()));
        }
        return nearest;
    }

    private static int gain(int from, int to, int flag) {
        return Integer.signum((to & flag) - (from & flag));
    }
}
