package dev.tilewright.internal.models.partner;

import ai.djl.ndarray.NDArray;
import ai.djl.nn.Activation;
import dev.tilewright.internal.core.grid.Size;
import dev.tilewright.internal.models.nn.Blueprint;
import dev.tilewright.internal.models.nn.Convolution;
import dev.tilewright.internal.models.nn.Dense;
import dev.tilewright.internal.models.nn.Parameters;

/**
 * The paper's layers: three small convolutions and a dense layer. The dense layer is the product of two thin ones,
 * since whole it would hold 370 million weights at the source's size.
 */
final class PaperBody implements Network.Body {
    /** With more, a model would not fit in a file. */
    static final int MOST_TILES = 256;

    private static final int RANK = 64;
    private static final float LEAK = 0.3f;

    private final Size size;
    private final Convolution first;
    private final Convolution second;
    private final Convolution third;
    private final Dense narrow;
    private final Dense wide;

    PaperBody(Blueprint blueprint, int tiles, int outputs, Size size) {
        this.size = size;
        int cells = (int) size.cells();
        first = new Convolution(blueprint, "first", tiles, 8, new Convolution.Window(4, 1, 2));
        second = new Convolution(blueprint, "second", 8, 16, Convolution.Window.same(3));
        third = new Convolution(blueprint, "third", 16, 32, Convolution.Window.same(3));
        narrow = new Dense(blueprint, "narrow", 32 * cells, RANK, Math.sqrt(1.0 / (32 * cells)));
        wide = new Dense(blueprint, "wide", RANK, outputs * cells, 0.01);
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
        // An even kernel cannot be padded evenly, so it gives a row and a column too many.
        NDArray x = Activation.leakyRelu(first.apply(parameters, rooms).get(":, :, 1:, 1:"), LEAK);
        x = Activation.leakyRelu(second.apply(parameters, x), LEAK);
        x = Activation.leakyRelu(third.apply(parameters, x), LEAK); // (batch, 32, height, width)
        x = wide.apply(parameters, narrow.apply(parameters, x.reshape(batch, -1)));
        return x.reshape(batch, -1, size.height(), size.width());
    }
}
