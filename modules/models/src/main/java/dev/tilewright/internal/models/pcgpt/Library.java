package dev.tilewright.internal.models.pcgpt;

import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.game.Range;
import dev.tilewright.internal.core.game.Tileset;
import dev.tilewright.internal.core.grid.Grid;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A dataset's levels in every symmetry, sorted by score, for finding the one that a map is fewest edits from. */
final class Library {
    /** A level, turned or mirrored. */
    record Match(Grid level, List<Integer> metrics) {}

    /** A level will do for a wish if its score is this near. */
    private static final double NEAR = 2;

    /** Where levels are rare, so many on either side will do as well. Fewer would be learned by heart. */
    private static final int FEWEST = 50;

    private final Tileset tileset;
    private final Turnings turnings;
    private final List<Demonstration> levels;
    private final int words;

    /** For each level and turning, one bit for each cell and tile. */
    private final long[] bits;

    Library(Game game, Turnings turnings, List<Demonstration> dataset) {
        this.turnings = turnings;
        tileset = game.tileset();
        levels = dataset.stream()
                .sorted(Comparator.comparingDouble(Demonstration::score))
                .toList();
        words = (levels.get(0).end().cells() * game.tiles().size() + Long.SIZE - 1) / Long.SIZE;
        int ways = turnings.count();
        bits = new long[levels.size() * ways * words];
        for (int i = 0; i < levels.size() * ways; i++) {
            pack(levels.get(i / ways).end(), i % ways, bits, i * words);
        }
    }

    /** The nearest level that is not the map itself, among those of about this score whose metrics are as wanted. */
    Optional<Match> nearest(Grid map, double score, List<Range> wanted) {
        long[] own = new long[words];
        pack(map, 0, own, 0);
        int middle = (firstFrom(score) + firstFrom(Math.nextUp(score))) / 2;
        int from = Math.max(0, Math.min(firstFrom(score - NEAR), middle - FEWEST));
        int to = Math.min(levels.size(), Math.max(firstFrom(Math.nextUp(score + NEAR)), middle + FEWEST));
        int ways = turnings.count();
        int cells = map.cells();
        int best = -1;
        int mostAlike = -1;
        for (int i = from * ways; i < to * ways; i++) {
            int alike = 0;
            for (int word = 0; word < words; word++) {
                alike += Long.bitCount(bits[i * words + word] & own[word]);
            }
            if (alike > mostAlike && alike < cells && suits(levels.get(i / ways), wanted)) {
                mostAlike = alike;
                best = i;
            }
        }
        if (best < 0) {
            return Optional.empty();
        }
        Demonstration found = levels.get(best / ways);
        return Optional.of(new Match(turnings.apply(best % ways, found.end()), found.metrics()));
    }

    private static boolean suits(Demonstration level, List<Range> wanted) {
        return IntStream.range(0, wanted.size())
                .allMatch(i -> wanted.get(i).contains(level.metrics().get(i)));
    }

    /** The place of the first level whose score is at least this. */
    private int firstFrom(double score) {
        int low = 0;
        for (int high = levels.size(); low < high; ) {
            int middle = (low + high) >>> 1;
            if (levels.get(middle).score() < score) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private void pack(Grid grid, int turning, long[] out, int at) {
        int cells = grid.cells();
        for (int cell = 0; cell < cells; cell++) {
            int bit = tileset.index(grid.at(cell)) * cells + turnings.destination(turning, cell);
            out[at + bit / Long.SIZE] |= 1L << bit;
        }
    }
}
