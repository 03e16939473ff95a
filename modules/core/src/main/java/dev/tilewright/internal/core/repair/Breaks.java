package dev.tilewright.internal.core.repair;

import dev.tilewright.internal.core.game.Forbidden;
import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.game.Tile;
import dev.tilewright.internal.core.grid.Cell;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.grid.Size;
import dev.tilewright.internal.core.solve.Mend;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;

/** Breaks up forbidden patterns. */
final class Breaks {
    /** With more matches than this, one mend takes on several. */
    private static final int FEW = 8;

    private Breaks() {}

    /** For some matches drawn at random, the one edit inside each that leaves the fewest matches around it. */
    static Mend of(Game game, Grid grid, BitSet locked, SplittableRandom random) {
        List<Forbidden.Match> matches = game.forbiddenIn(grid);
        char[] tiles = grid.toArray();
        for (int left = (matches.size() + FEW - 1) / FEW; left > 0; left--) {
            Forbidden.Match match = matches.get(random.nextInt(matches.size()));
            if (match.pattern()
                    .occursAt(
                            tiles,
                            grid.width(),
                            match.corner().x(),
                            match.corner().y())) {
                breakUp(game, match, tiles, grid.width(), locked, random);
            }
        }
        return Mend.between(grid, tiles);
    }

    /** Clears tiles until no pattern is left that clearing can break. Half a pipe goes altogether, however tall. */
    static Grid cleared(Game game, Grid grid, BitSet locked) {
        char open = game.tileset().open();
        char[] tiles = grid.toArray();
        for (boolean changed = true; changed; ) {
            changed = false;
            for (Forbidden.Match match : game.forbiddenIn(Grid.of(grid.width(), tiles))) {
                Forbidden pattern = match.pattern();
                Cell corner = match.corner();
                for (int i = 0;
                        i < pattern.size().cells() && pattern.occursAt(tiles, grid.width(), corner.x(), corner.y());
                        i++) {
                    int cell = (corner.y() + i / pattern.size().width()) * grid.width()
                            + corner.x()
                            + i % pattern.size().width();
                    if (!locked.get(cell) && pattern.cells().get(i).indexOf(open) < 0) {
                        tiles[cell] = open;
                        changed = true;
                    }
                }
            }
        }
        return Grid.of(grid.width(), tiles);
    }

    private static void breakUp(
            Game game, Forbidden.Match match, char[] tiles, int width, BitSet locked, SplittableRandom random) {
        Size window = match.pattern().size();
        double bestScore = Double.MAX_VALUE;
        Mend.Edit best = null;
        for (int i = 0; i < window.cells(); i++) {
            int cell = (match.corner().y() + i / window.width()) * width
                    + match.corner().x()
                    + i % window.width();
            char old = tiles[cell];
            int before = matchesOver(game, tiles, width, cell);
            for (Tile tile : game.tiles()) {
                if (!locked.get(cell) && match.pattern().cells().get(i).indexOf(tile.symbol()) < 0) {
                    tiles[cell] = tile.symbol();
                    // Among equals, chance decides, and it favours the tiles that are common in a level.
                    double score = matchesOver(game, tiles, width, cell)
                            - before
                            + random.nextDouble(1.5) / (1 + 20 * Math.sqrt(tile.share()));
                    if (score < bestScore) {
                        bestScore = score;
                        best = new Mend.Edit(cell, tile.symbol());
                    }
                }
            }
            tiles[cell] = old;
        }
        if (best != null) {
            tiles[best.cell()] = best.symbol();
        }
    }

    private static int matchesOver(Game game, char[] tiles, int width, int cell) {
        return game.forbidden().stream()
                .mapToInt(pattern -> pattern.matchesOver(tiles, width, cell))
                .sum();
    }
}
