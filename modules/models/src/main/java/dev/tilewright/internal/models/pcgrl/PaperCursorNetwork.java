package dev.tilewright.internal.models.pcgrl;

import static ai.djl.nn.Activation.relu;

import ai.djl.ndarray.NDArray;
import dev.tilewright.internal.core.grid.Size;
import dev.tilewright.internal.models.nn.Blueprint;
import dev.tilewright.internal.models.nn.Convolution;
import dev.tilewright.internal.models.nn.Dense;
import dev.tilewright.internal.models.nn.Parameters;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The paper's network for narrow and turtle: three convolutions and a dense layer, on the map centred on the cursor. */
final class PaperCursorNetwork implements Network {
    private static final int[] CHANNELS = {32, 64, 64};
    private static final int SMALLEST_SIDE = 8;
    private static final int STRIDED_FROM = 16;

    private final Blueprint blueprint = new Blueprint();
    private final List<Convolution> body = new ArrayList<>();
    private final int[][] appearances;
    private final int tiles;
    private final int outside;
    private final int side;
    private final Dense dense;
    private final Dense policy;
    private final Dense value;

    PaperCursorNetwork(Problem problem, Size size, int width, Representation representation) {
        appearances = problem.appearances();
        tiles = problem.choices();
        outside = IntStream.range(0, appearances.length)
                .filter(problem::blocks)
                .findFirst()
                .orElse(0);
        side = Math.max(SMALLEST_SIDE, 2 * Math.max(size.width(), size.height()));
        int channels = tiles;
        int left = side;
        for (int layer = 0; layer < CHANNELS.length; layer++) {
            Convolution.Window window = new Convolution.Window(3, layer < 2 && side >= STRIDED_FROM ? 2 : 1, 0);
            body.add(new Convolution(blueprint, "body." + layer, channels, CHANNELS[layer], window));
            channels = CHANNELS[layer];
            left = window.after(left);
        }
        dense = Network.hidden(blueprint, "dense", channels * left * left, width);
        policy = new Dense(blueprint, "policy", width, representation.passes() + tiles, FAINT);
        value = new Dense(blueprint, "value", width, 1, 0.05);
    }

    @Override
    public Blueprint blueprint() {
        return blueprint;
    }

    @Override
    public Output apply(Parameters parameters, Feed feed, List<View> views) {
        NDArray x = feed.rows(views, this::centred, tiles, side, side);
        for (Convolution layer : body) {
            x = relu(layer.apply(parameters, x));
        }
        x = relu(dense.apply(parameters, x.reshape(views.size(), -1))); // (views, width)
        return new Output(
                policy.apply(parameters, x), value.apply(parameters, x).reshape(-1));
    }

    /** One-hot, with the cursor in the middle and solid all round the map. */
    private void centred(View view, float[] out, int at) {
        int width = view.size().width();
        for (int pixel = 0; pixel < side * side; pixel++) {
            int x = view.cursor() % width + pixel % side - side / 2;
            int y = view.cursor() / width + pixel / side - side / 2;
            boolean inside = x >= 0 && x < width && y >= 0 && y < view.size().height();
            for (int choice : appearances[inside ? view.tile(y * width + x) : outside]) {
                out[at + choice * side * side + pixel] = 1;
            }
        }
    }
}
