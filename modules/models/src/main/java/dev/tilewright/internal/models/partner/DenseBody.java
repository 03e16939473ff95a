package dev.tilewright.internal.models.partner;

import ai.djl.ndarray.NDArray;
import ai.djl.ndarray.NDArrays;
import ai.djl.ndarray.NDList;
import ai.djl.ndarray.types.Shape;
import ai.djl.nn.Activation;
import dev.tilewright.internal.core.grid.Size;
import dev.tilewright.internal.models.nn.Blueprint;
import dev.tilewright.internal.models.nn.Dense;
import dev.tilewright.internal.models.nn.Parameters;

/**
 * Dense layers with no convolutions, which run the paper's experiment in seconds. They know rooms of one size only,
 * and know them as wholes, which suits a corpus whose interiors repeat.
 */
final class DenseBody implements Network.Body {
    private static final int WIDTH = 128;

    private final Size size;
    private final int tiles;
    private final Dense in;
    private final Dense progress;
    private final Dense middle;
    private final Dense out;
    private final String mirrors;

    DenseBody(Blueprint blueprint, int tiles, int outputs, Size size) {
        this.size = size;
        this.tiles = tiles;
        int cells = (int) size.cells();
        in = new Dense(blueprint, "in", tiles * cells, WIDTH, 0.02);
        progress = new Dense(blueprint, "progress", 1, WIDTH, 1);
        middle = new Dense(blueprint, "middle", WIDTH, WIDTH, 0.1);
        out = new Dense(blueprint, "out", WIDTH, outputs * cells, 0.02);
        mirrors = blueprint.constant("mirrors", 0.25, 3, tiles, 1, 1);
    }

    @Override
    public Size window(Size room) {
        return size;
    }

    @Override
    public boolean takesBearings() {
        return false;
    }

    @Override
    public NDArray apply(Parameters parameters, NDArray rooms) {
        long batch = rooms.getShape().get(0);
        NDArray flat = rooms.reshape(batch, -1);
        NDArray open = flat.sum(new int[] {1}, true).neg().add(size.cells()); // (batch, 1)
        NDArray nearlyDone = open.maximum(10).pow(-1).mul(10);
        NDArray x = Activation.leakyRelu(in.apply(parameters, flat).add(progress.apply(parameters, nearlyDone)), 0.3f);
        x = x.add(Activation.relu(middle.apply(parameters, x)));
        NDArray outputs = out.apply(parameters, x).reshape(batch, -1, size.height(), size.width());
        return outputs.add(echo(parameters, rooms, outputs.getShape().get(1)));
    }

    /** A vote for the tile in each of a cell's mirror images, which serves in rooms that it has never seen. */
    private NDArray echo(Parameters parameters, NDArray rooms, long outputs) {
        NDArray images = NDArrays.stack(new NDList(rooms.flip(2), rooms.flip(3), rooms.flip(2, 3)), 1)
                .mul(4);
        NDArray votes = images.mul(parameters.get(mirrors)).sum(new int[] {1}); // (batch, tiles, height, width)
        Shape others = new Shape(rooms.getShape().get(0), outputs - tiles, size.height(), size.width());
        return rooms.getManager().zeros(others).concat(votes, 1);
    }
}
