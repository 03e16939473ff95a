package dev.tilewright.internal.core.solve.circuit;

import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.game.Tileset;
import dev.tilewright.internal.core.grid.Cell;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.solve.Floor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finishes a track: scraps of road that cannot be reached go, and one start line runs straight across the rest. */
final class StartLine {
    /** A piece of road is a scrap if the main one is so many times as large. A larger piece is for repair to join. */
    private static final int SCRAP = 20;

    private StartLine() {}

    static Grid drawn(Game game, Grid grid, BitSet locked) {
        Tileset tileset = game.tileset();
        BitSet paved = tileset.cells(grid, Circuit.ROAD);
        if (paved.isEmpty()) {
            return grid;
        }
        Floor road = new Track(grid.size(), paved).road;
        Floor.Regions pieces = road.regions();
        int[] main = pieces.largest();
        char[] tiles = grid.toArray();
        pieces.cells().stream()
                .filter(piece -> piece.length * SCRAP < main.length)
                .flatMapToInt(Arrays::stream)
                .filter(cell -> !locked.get(cell))
                .forEach(cell -> tiles[cell] = tileset.open());
        BitSet old = tileset.cells(Grid.of(grid.width(), tiles), Circuit.START);
        if (game.tiles().stream().anyMatch(tile -> tile.is(Circuit.START)) && !old.intersects(locked)) {
            old.stream().forEach(cell -> tiles[cell] = Loop.road(game).symbol());
            across(road, main, old, locked).forEach(cell -> tiles[cell] = tileset.first(Circuit.START));
        }
        return Grid.of(grid.width(), tiles);
    }

    /** Of the cuts that are as long as the road is usually wide, the one that best keeps the old line, on a straight. */
    private static List<Integer> across(Floor road, int[] cells, BitSet old, BitSet locked) {
        List<List<Integer>> cuts = new ArrayList<>();
        for (int cell : cells) {
            for (int back = 0; back < 2; back++) {
                if (!road.isOpen(road.neighbour(cell, back))) {
                    int on = back + 2;
                    cuts.add(IntStream.iterate(cell, road::isOpen, at -> road.neighbour(at, on))
                            .boxed()
                            .toList());
                }
            }
        }
        int usual = cuts.stream().mapToInt(List::size).sorted().toArray()[cuts.size() / 2];
        Map<Integer, Long> straights =
                cuts.stream().collect(Collectors.groupingBy(cut -> side(road, cut), Collectors.counting()));
        return cuts.stream()
                .filter(cut -> cut.size() <= usual
                        && 2 * cut.size() > usual
                        && cut.stream().noneMatch(locked::get))
                .max(Comparator.<List<Integer>>comparingLong(
                                cut -> cut.stream().filter(old::get).count())
                        .thenComparing(cut -> straights.getOrDefault(side(road, cut), 0L)))
                .orElse(List.of());
    }

    /** Names the line on which a cut begins. Along a straight, many cuts begin on one. */
    private static int side(Floor road, List<Integer> cut) {
        Cell first = road.cell(cut.get(0));
        return first.x() == road.cell(cut.get(cut.size() - 1)).x() ? first.y() : -1 - first.x();
    }
}
