package dev.tilewright.internal.core.corpus;

import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.grid.Size;
import dev.tilewright.internal.core.grid.Symmetry;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/** Finds how far a grid is from the nearest known one, under a game's symmetries. It compares 64 cells at a time. */
public final class Neighbours {
    private final Game game;
    private final Map<Character, Integer> numbers = new HashMap<>();
    private final int planes;
    private final Map<Size, List<long[]>> known = new HashMap<>();

    public Neighbours(Game game) {
        this.game = game;
        game.tiles().forEach(tile -> numbers.put(tile.symbol(), numbers.size() + 1));
        planes = Integer.SIZE - Integer.numberOfLeadingZeros(numbers.size());
    }

    public void add(Grid grid) {
        known.computeIfAbsent(grid.size(), size -> new ArrayList<>()).add(packed(grid));
    }

    /** The fewest tiles that differ. Empty if no known grid has this size, however it is turned. */
    public OptionalInt distance(Grid grid) {
        int nearest = Integer.MAX_VALUE;
        for (Symmetry symmetry : game.symmetries()) {
            Grid turned = symmetry.apply(grid);
            long[] bits = packed(turned);
            for (long[] other : known.getOrDefault(turned.size(), List.of())) {
                int different = 0;
                for (int word = 0; word < bits.length && different < nearest; word += planes) {
                    long cells = 0;
                    for (int plane = word; plane < word + planes; plane++) {
                        cells |= bits[plane] ^ other[plane];
                    }
                    different += Long.bitCount(cells);
                }
                nearest = Math.min(nearest, different);
            }
        }
        return nearest == Integer.MAX_VALUE ? OptionalInt.empty() : OptionalInt.of(nearest);
    }

    /** For each 64 cells, a word for each bit of their tiles' numbers. */
    private long[] packed(Grid grid) {
        long[] bits = new long[(grid.cells() + 63) / 64 * planes];
        for (int cell = 0; cell < grid.cells(); cell++) {
            long number = numbers.getOrDefault(grid.at(cell), 0);
            for (int plane = 0; plane < planes; plane++) {
                bits[cell / 64 * planes + plane] |= (number >> plane & 1) << (cell % 64);
            }
        }
        return bits;
    }
}
