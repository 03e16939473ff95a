package dev.tilewright.internal.core.solve;

import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.game.Tile;
import dev.tilewright.internal.core.grid.Size;
import java.util.Arrays;

/** A maze's regions and path. It remembers each region's path, and measures again only those that an edit touches. */
final class MazeGauge implements Gauge {
    private final Bitboard board;
    private final boolean[] solid;
    private final long[] open;
    /** The first cell of each region. */
    private final long[] firsts;
    /** The path of the region that begins at each bit. */
    private final int[] paths;

    private final long[] stale;
    private final long[] untouched;
    private int edits;
    private int lastEdit;
    private int regions;

    MazeGauge(Game game, Size size) {
        board = new Bitboard(size);
        solid = game.tileset().having(Tile.SOLID);
        open = board.newSet();
        firsts = board.newSet();
        stale = board.newSet();
        untouched = board.newSet();
        paths = new int[open.length * Long.SIZE];
    }

    @Override
    public void set(int cell, int tile) {
        if (board.put(open, cell, !solid[tile])) {
            edits++;
            lastEdit = cell;
        }
    }

    @Override
    public void measure(int[] figures) {
        if (edits > 0) {
            forgetTouchedRegions();
            for (int first = board.first(stale); first != Bitboard.NONE; first = board.first(stale)) {
                board.copy(stale, untouched);
                int depth = board.drain(first, stale);
                firsts[first >> 6] |= 1L << first;
                paths[first] = depth == 0 ? 0 : board.drain(board.farthest(), untouched);
            }
            edits = 0;
        }
        int path = 0;
        for (int word = 0; word < firsts.length; word++) {
            for (long bits = firsts[word]; bits != 0; bits &= bits - 1) {
                path = Math.max(path, paths[word * Long.SIZE + Long.numberOfTrailingZeros(bits)]);
            }
        }
        regions = board.count(firsts);
        figures[0] = regions;
        figures[1] = path;
    }

    @Override
    public boolean sound() {
        return regions == 1;
    }

    private void forgetTouchedRegions() {
        if (edits == 1) {
            board.copy(open, untouched);
            board.drain(board.bit(lastEdit), untouched);
        } else {
            Arrays.fill(untouched, 0);
        }
        for (int word = 0; word < open.length; word++) {
            firsts[word] &= untouched[word];
            stale[word] = open[word] & ~untouched[word];
        }
    }
}
