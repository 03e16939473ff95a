package dev.tilewright.internal.core.corpus;

import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.grid.Symmetry;
import java.util.List;

/**
 * Tells whether a grid is far enough from every known one, under a game's symmetries, without a scan.
 *
 * <p>The cells are dealt into {@code distance} blocks. Two grids that differ in fewer cells than that agree on some
 * whole block, so only grids that share a block are compared. Not thread-safe.
 */
public final class NoveltyIndex {
    /** How many tiles a level must differ by to count as novel. */
    public static final int NOVEL = 5;

    private final List<Symmetry> symmetries;
    private final int distance;
    private final GridTable byBlock = new GridTable();

    public NoveltyIndex(List<Symmetry> symmetries, int distance) {
        this.symmetries = symmetries;
        this.distance = distance;
    }

    public void add(Grid grid) {
        for (int block : blocks(grid)) {
            byBlock.add(block, grid);
        }
    }

    public boolean isNovel(Grid grid) {
        if (byBlock.isEmpty()) {
            return true;
        }
        for (Symmetry symmetry : symmetries) {
            Grid turned = symmetry.apply(grid);
            for (int block : blocks(turned)) {
                if (byBlock.anyUnder(
                        block, known -> known.size().equals(turned.size()) && known.distance(turned) < distance)) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Adds the grid if it is novel, and tells whether it was. */
    public boolean addIfNovel(Grid grid) {
        boolean novel = isNovel(grid);
        if (novel) {
            add(grid);
        }
        return novel;
    }

    private int[] blocks(Grid grid) {
        // Past one block a cell the extra blocks are empty, and one empty block serves for all.
        int[] hashes = new int[Math.min(distance, grid.cells() + 1)];
        for (int block = 0; block < hashes.length; block++) {
            long hash = (block * 1_000_003L + grid.width()) * 1_000_003L + grid.cells();
            // Interleaved, since a block of whole rows would be the same border wall in every level.
            for (int cell = block; cell < grid.cells(); cell += hashes.length) {
                hash = (Long.rotateLeft(hash, 23) ^ grid.at(cell)) * 0x9E3779B97F4A7C15L;
            }
            hashes[block] = (int) (hash >>> 32);
        }
        return hashes;
    }
}
