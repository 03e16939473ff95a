package dev.tilewright.internal.models.partner;

import ai.djl.ndarray.NDArray;
import ai.djl.ndarray.NDManager;
import ai.djl.nn.Activation;
import dev.tilewright.internal.core.game.Tileset;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.grid.Size;
import dev.tilewright.internal.models.nn.Blueprint;
import dev.tilewright.internal.models.nn.Convolution;
import dev.tilewright.internal.models.nn.Dense;
import dev.tilewright.internal.models.nn.Parameters;
import dev.tilewright.internal.models.nn.Staging;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * The paper's network: three small convolutions and a dense layer, under mean squared error. The dense layer is the
 * product of two thin ones, since whole it would hold 370 million weights at the source's size.
 */
final class PaperNetwork implements Network {
    /** With more, a model would not fit in a file. */
    static final int MOST_TILES = 64;

    private static final int RANK = 64;
    private static final float LEAK = 0.3f;

    private final Blueprint blueprint = new Blueprint();
    private final Tileset tiles;
    private final Size size;
    private final Convolution first;
    private final Convolution second;
    private final Convolution third;
    private final Dense narrow;
    private final Dense wide;

    PaperNetwork(Tileset tiles, Size size) {
        this.tiles = tiles;
        this.size = size;
        int kinds = tiles.tiles().size();
        int cells = (int) size.cells();
        first = new Convolution(blueprint, "first", kinds, 8, new Convolution.Window(4, 1, 2));
        second = new Convolution(blueprint, "second", 8, 16, Convolution.Window.same(3));
        third = new Convolution(blueprint, "third", 16, 32, Convolution.Window.same(3));
        narrow = new Dense(blueprint, "narrow", 32 * cells, RANK, Math.sqrt(1.0 / (32 * cells)));
        wide = new Dense(blueprint, "wide", RANK, kinds * cells, 0.01);
    }

    @Override
    public Blueprint blueprint() {
        return blueprint;
    }

    @Override
    public Size window(Size room) {
        return size;
    }

    @Override
    public NDArray read(List<Grid> rooms, Staging staging, NDManager scope) {
        float[] planes = new float[rooms.size() * perRoom()];
        for (int i = 0; i < rooms.size(); i++) {
            Network.oneHot(rooms.get(i), tiles, planes, i * perRoom());
        }
        return staging.upload(scope, planes, rooms.size(), tiles.tiles().size(), size.height(), size.width());
    }

    @Override
    public NDArray values(Parameters parameters, NDArray rooms) {
        // An even kernel cannot be padded evenly, so it gives a row and a column too many.
        NDArray x = Activation.leakyRelu(first.apply(parameters, rooms).get(":, :, 1:, 1:"), LEAK);
        x = Activation.leakyRelu(second.apply(parameters, x), LEAK);
        x = Activation.leakyRelu(third.apply(parameters, x), LEAK); // (batch, 32, height, width)
        NDArray flat = x.reshape(rooms.getShape().get(0), -1);
        return wide.apply(parameters, narrow.apply(parameters, flat)).reshape(rooms.getShape());
    }

    @Override
    public float[] wanted(List<Rehearsal> turns, ToDoubleFunction<Rehearsal> target) {
        float[] wanted = new float[turns.size() * perRoom()];
        int cells = (int) size.cells();
        for (int i = 0; i < turns.size(); i++) {
            Rehearsal turn = turns.get(i);
            for (int cell = 0; cell < cells; cell++) {
                if (turn.adds(cell)) {
                    int tile = tiles.index(turn.after().at(cell));
                    wanted[i * perRoom() + tile * cells + cell] = (float) target.applyAsDouble(turn);
                }
            }
        }
        return wanted;
    }

    @Override
    public NDArray loss(Parameters parameters, NDArray rooms, NDArray wanted) {
        return values(parameters, rooms).flatten().sub(wanted).square().mean();
    }

    private int perRoom() {
        return tiles.tiles().size() * (int) size.cells();
    }
}
