package dev.tilewright.internal.core.solve.sokoban;

import dev.tilewright.internal.core.grid.Grid;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** The obvious solver: breadth-first over single moves, with no pruning. */
final class PlainSokoban {
    private record State(int player, BitSet crates) {
        @Override
        public int hashCode() {
            return crates.hashCode() * 0x9E3779B1 + player;
        }
    }

    private PlainSokoban() {}

    /** The fewest moves, or -1. */
    static int fewestMoves(Grid grid) {
        BitSet targets = cells(grid, ".*+");
        State start = new State(cells(grid, "@+").nextSetBit(0), cells(grid, "$*"));
        Set<State> seen = new HashSet<>(Set.of(start));
        List<State> layer = List.of(start);
        for (int moves = 0; !layer.isEmpty(); moves++) {
            List<State> next = new ArrayList<>();
            for (State state : layer) {
                if (state.crates().equals(targets)) {
                    return moves;
                }
                for (int[] step : new int[][] {{-1, 0}, {0, -1}, {1, 0}, {0, 1}}) {
                    move(grid, state, step).filter(seen::add).ifPresent(next::add);
                }
            }
            layer = next;
        }
        return -1;
    }

    /** A level with the right counts, and crates mostly off the edge so that many need a real search. */
    static Grid randomLevel(SplittableRandom random) {
        int width = random.nextInt(4, 7);
        int height = random.nextInt(4, 6);
        char[] tiles = new char[width * height];
        for (int cell = 0; cell < tiles.length; cell++) {
            tiles[cell] = random.nextInt(7) == 0 ? '#' : '-';
        }
        int crates = random.nextInt(1, tiles.length <= 20 ? 5 : tiles.length <= 25 ? 4 : 3);
        Set<Integer> placed = new HashSet<>();
        while (placed.size() < crates) {
            int margin = random.nextInt(8) == 0 ? 0 : 1;
            placed.add(random.nextInt(margin, height - margin) * width + random.nextInt(margin, width - margin));
        }
        placed.forEach(cell -> tiles[cell] = '$');
        tiles[
                random.ints(0, tiles.length)
                        .filter(cell -> !placed.contains(cell))
                        .findFirst()
                        .orElseThrow()] = '@';
        random.ints(0, tiles.length)
                .distinct()
                .limit(crates)
                .forEach(cell -> tiles[cell] = "..*+".charAt("-#$@".indexOf(tiles[cell])));
        return Grid.of(width, tiles);
    }

    private static Optional<State> move(Grid grid, State state, int[] step) {
        int to = beside(grid, state.player(), step);
        if (to < 0 || !state.crates().get(to)) {
            return to < 0 ? Optional.empty() : Optional.of(new State(to, state.crates()));
        }
        int beyond = beside(grid, to, step);
        if (beyond < 0 || state.crates().get(beyond)) {
            return Optional.empty();
        }
        BitSet crates = (BitSet) state.crates().clone();
        crates.clear(to);
        crates.set(beyond);
        return Optional.of(new State(to, crates));
    }

    private static int beside(Grid grid, int cell, int[] step) {
        int x = cell % grid.width() + step[0];
        int y = cell / grid.width() + step[1];
        return grid.contains(x, y) && grid.at(x, y) != '#' ? y * grid.width() + x : -1;
    }

    private static BitSet cells(Grid grid, String symbols) {
        BitSet cells = new BitSet();
        IntStream.range(0, grid.cells())
                .filter(cell -> symbols.indexOf(grid.at(cell)) >= 0)
                .forEach(cells::set);
        return cells;
    }
}
