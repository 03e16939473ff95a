package dev.tilewright.internal.core.repair;

import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.solve.Mechanic;
import dev.tilewright.internal.core.solve.Mechanics;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Tidies a level that was made in the style of some examples. It removes stray tiles and forbidden patterns, and adds
 * what the mechanic needs to call a level finished. Thread-safe.
 */
public final class Tidying {
    private static final int SIDE = 3;
    private static final int CELLS = SIDE * SIDE;
    private static final int MOST_EDITS = 3;
    private static final int MOST_PATTERNS = 2000;
    private static final int PASSES = 3;

    private final Game game;
    private final Mechanic mechanic;
    private final Set<Long> known = new HashSet<>();

    /** The examples' 3×3 patterns, the commonest first. */
    private final List<char[]> patterns;

    public Tidying(Game game, List<Grid> examples) {
        this.game = game;
        mechanic = Mechanics.of(game);
        Map<String, Integer> counts = new TreeMap<>();
        for (Grid example : examples) {
            Draft draft = new Draft(example, new BitSet());
            draft.corners().forEach(corner -> {
                known.add(draft.key(corner));
                counts.merge(new String(draft.window(corner)), 1, Integer::sum);
            });
        }
        patterns = counts.entrySet().stream()
                .sorted(Map.Entry.<String, Integer>comparingByValue().reversed())
                .limit(MOST_PATTERNS)
                .map(entry -> entry.getKey().toCharArray())
                .toList();
    }

    /** Never touches a locked cell. */
    public Grid tidy(Grid grid, BitSet locked) {
        return tidy(grid, locked, new BitSet());
    }

    /** A {@code drawn} cell is not changed merely because the examples lack its surroundings. */
    public Grid tidy(Grid grid, BitSet locked, BitSet drawn) {
        BitSet meant = (BitSet) locked.clone();
        meant.or(drawn);
        Grid tidy = grid;
        for (int pass = 0; pass < PASSES; pass++) {
            Draft draft = new Draft(tidy, meant);
            draft.corners().filter(draft::isForeign).forEach(draft::snap);
            char[] tiles = draft.tiles;
            locked.stream().forEach(cell -> tiles[cell] = grid.at(cell));
            Grid before = tidy;
            tidy = Breaks.cleared(game, Grid.of(grid.width(), tiles), locked);
            if (tidy.equals(before)) {
                break;
            }
        }
        return mechanic.finished(tidy, locked);
    }

    /** A level being edited, with its markers read as what they stand on. A window goes by its top left cell. */
    private final class Draft {
        private final char[] tiles;
        private final int width;
        private final int height;
        private final BitSet locked;

        Draft(Grid grid, BitSet locked) {
            this.locked = locked;
            width = grid.width();
            height = grid.height();
            tiles = grid.toArray();
            for (int cell = 0; cell < tiles.length; cell++) {
                tiles[cell] = game.tileset().learnedAs(tiles[cell]);
            }
        }

        IntStream corners() {
            return IntStream.range(0, (height - SIDE + 1) * width).filter(cell -> cell % width + SIDE <= width);
        }

        boolean isForeign(int corner) {
            return !known.contains(key(corner));
        }

        /** Makes a window one of the examples', if a few edits do so and leave fewer foreign windows around it. */
        void snap(int corner) {
            char[] old = window(corner);
            char[] best = old;
            int least = foreignAround(corner);
            for (char[] pattern : patterns) {
                int edits = edits(corner, old, pattern);
                if (edits <= MOST_EDITS && edits < least) {
                    write(corner, pattern);
                    int cost = foreignAround(corner) + edits;
                    best = cost < least ? pattern : best;
                    least = Math.min(least, cost);
                }
            }
            write(corner, best);
        }

        char[] window(int corner) {
            char[] window = new char[CELLS];
            for (int row = 0; row < SIDE; row++) {
                System.arraycopy(tiles, corner + row * width, window, row * SIDE, SIDE);
            }
            return window;
        }

        long key(int corner) {
            long key = 0;
            for (int i = 0; i < CELLS; i++) {
                key = (key + tiles[corner + i / SIDE * width + i % SIDE]) * 0x9E3779B97F4A7C15L;
            }
            return key;
        }

        private int edits(int corner, char[] old, char[] pattern) {
            int edits = 0;
            for (int i = 0; i < CELLS && edits <= MOST_EDITS; i++) {
                edits += old[i] == pattern[i] ? 0 : locked.get(corner + i / SIDE * width + i % SIDE) ? CELLS : 1;
            }
            return edits;
        }

        private void write(int corner, char[] window) {
            for (int row = 0; row < SIDE; row++) {
                System.arraycopy(window, row * SIDE, tiles, corner + row * width, SIDE);
            }
        }

        private int foreignAround(int corner) {
            int count = 0;
            for (int y = Math.max(0, corner / width - SIDE + 1);
                    y < Math.min(height - SIDE + 1, corner / width + SIDE);
                    y++) {
                for (int x = Math.max(0, corner % width - SIDE + 1);
                        x < Math.min(width - SIDE + 1, corner % width + SIDE);
                        x++) {
                    count += isForeign(y * width + x) ? 1 : 0;
                }
            }
            return count;
        }
    }
}
