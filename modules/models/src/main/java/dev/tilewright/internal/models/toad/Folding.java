package dev.tilewright.internal.models.toad;

import ai.djl.ndarray.NDArray;
import ai.djl.ndarray.NDManager;
import ai.djl.ndarray.types.Shape;
import dev.tilewright.internal.core.grid.Size;
import dev.tilewright.internal.models.nn.Staging;
import java.util.List;

/**
 * How planes are handed to a network: a patch of cells at each position, with a channel for each tile of each cell. A
 * network that decides a whole patch at once does a fraction of the work, and the patch's cells agree with each other.
 */
record Folding(int tiles, int patch) {
    int channels() {
        return tiles * patch * patch;
    }

    /** Pieces of one size, in whole patches, as (pieces, channels, patches down, patches across). */
    NDArray upload(List<Planes> pieces, Staging staging, NDManager scope) {
        Size size = pieces.get(0).size;
        int length = pieces.get(0).values.length;
        float[] folded = new float[pieces.size() * length];
        int[] cells = order(size);
        int to = 0;
        for (Planes piece : pieces) {
            for (int first = 0; first < length; first += cells.length) {
                for (int cell : cells) {
                    folded[to++] = piece.values[first + cell];
                }
            }
        }
        return staging.upload(scope, folded, pieces.size(), channels(), size.height() / patch, size.width() / patch);
    }

    /** The planes of a batch of one. */
    Planes download(NDArray batch) {
        Shape shape = batch.getShape();
        Planes planes = new Planes(tiles, new Size((int) shape.get(3) * patch, (int) shape.get(2) * patch));
        float[] folded = batch.toFloatArray();
        int[] cells = order(planes.size);
        for (int first = 0; first < folded.length; first += cells.length) {
            for (int i = 0; i < cells.length; i++) {
                planes.values[first + cells[i]] = folded[first + i];
            }
        }
        return planes;
    }

    /** A batch as (pieces, tiles, cells). */
    NDArray byTile(NDArray batch) {
        return batch.reshape(batch.getShape().get(0), tiles, -1);
    }

    /** The cells of one plane, in the order in which they are folded. */
    private int[] order(Size size) {
        int[] cells = new int[(int) size.cells()];
        int i = 0;
        for (int inside = 0; inside < patch * patch; inside++) {
            for (int y = inside / patch; y < size.height(); y += patch) {
                for (int x = inside % patch; x < size.width(); x += patch) {
                    cells[i++] = y * size.width() + x;
                }
            }
        }
        return cells;
    }
}
