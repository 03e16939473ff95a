package dev.tilewright.internal.models.partner;

import ai.djl.ndarray.NDArray;
import ai.djl.ndarray.NDArrays;
import ai.djl.ndarray.NDList;
import ai.djl.nn.Activation;
import dev.tilewright.internal.core.grid.Size;
import dev.tilewright.internal.models.nn.Blueprint;
import dev.tilewright.internal.models.nn.Convolution;
import dev.tilewright.internal.models.nn.Dense;
import dev.tilewright.internal.models.nn.Parameters;
import dev.tilewright.internal.models.nn.Scalars;
import java.util.ArrayList;
import java.util.List;

/** The default layers. They are all convolutions and averages, so they take a room of any size. */
final class RoomBody implements Network.Body {
    private static final int WIDTH = 32;
    private static final int BLOCKS = 3;
    private static final int CONTEXT = 96;
    private static final Size LARGEST = new Size(256, 256);

    /** Each cell hears from its neighbours, from its three mirror images, and from the room as a whole. */
    private record Block(Convolution near, Convolution mirrored, Dense summary, Dense context) {
        NDArray apply(Parameters parameters, NDArray x) { // (batch, WIDTH, height, width)
            long batch = x.getShape().get(0);
            NDArray images = NDArrays.concat(new NDList(x.flip(2), x.flip(3), x.flip(2, 3)), 1);
            NDArray mean = x.reshape(batch, WIDTH, -1).mean(new int[] {2}); // (batch, WIDTH)
            NDArray whole = context.apply(parameters, Activation.relu(summary.apply(parameters, mean)));
            NDArray heard = near.apply(parameters, x)
                    .add(mirrored.apply(parameters, images))
                    .add(whole.reshape(batch, WIDTH, 1, 1));
            return x.add(Scalars.times(Activation.relu(heard), 0.3));
        }
    }

    private final Convolution stem;
    private final List<Block> blocks = new ArrayList<>();
    private final Convolution out;

    RoomBody(Blueprint blueprint, int tiles, int outputs) {
        Convolution.Window cell = Convolution.Window.same(1);
        stem = new Convolution(blueprint, "stem", Bearings.PLANES + tiles, WIDTH, cell);
        for (int i = 0; i < BLOCKS; i++) {
            blocks.add(new Block(
                    new Convolution(blueprint, i + ".near", WIDTH, WIDTH, Convolution.Window.same(3)),
                    new Convolution(blueprint, i + ".mirrored", 3 * WIDTH, WIDTH, cell),
                    new Dense(blueprint, i + ".summary", WIDTH, CONTEXT, 0.25),
                    new Dense(blueprint, i + ".context", CONTEXT, WIDTH, 0.02)));
        }
        out = new Convolution(blueprint, "out", WIDTH, outputs, cell);
    }

    @Override
    public Size window(Size room) {
        return Window.within(room, LARGEST);
    }

    @Override
    public boolean takesBearings() {
        return true;
    }

    @Override
    public NDArray apply(Parameters parameters, NDArray rooms) {
        NDArray x = stem.apply(parameters, rooms);
        for (Block block : blocks) {
            x = block.apply(parameters, x);
        }
        return out.apply(parameters, x);
    }
}
