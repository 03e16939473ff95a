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

/** The paper's network for wide: eight convolutions give the scores, and three more the value. It works at any size. */
final class PaperWideNetwork implements Network {
    private static final int HIDDEN_LAYERS = 7;

    private final Blueprint blueprint = new Blueprint();
    private final List<Convolution> body = new ArrayList<>();
    private final List<Convolution> critic;
    private final int[][] appearances;
    private final int tiles;
    private final Convolution policy;
    private final Dense value;

    PaperWideNetwork(Problem problem, int width) {
        appearances = problem.appearances();
        tiles = problem.choices();
        Convolution.Window same = Convolution.Window.same(3);
        int channels = tiles;
        for (int layer = 0; layer < HIDDEN_LAYERS; layer++) {
            int next = layer == 0 ? width / 2 : width;
            body.add(new Convolution(blueprint, "body." + layer, channels, next, same));
            channels = next;
        }
        policy = new Convolution(blueprint, "policy", width, tiles, same);
        Convolution.Window halving = new Convolution.Window(3, 2, 1);
        critic = List.of(
                new Convolution(blueprint, "critic.0", tiles, width, halving),
                new Convolution(blueprint, "critic.1", width, width, halving),
                new Convolution(blueprint, "critic.2", width, width, Convolution.Window.same(1)));
        value = new Dense(blueprint, "value", width, 1, 0.1);
    }

    @Override
    public Blueprint blueprint() {
        return blueprint;
    }

    @Override
    public Output apply(Parameters parameters, Feed feed, List<View> views) {
        Size size = views.get(0).size();
        NDArray x = feed.rows(views, this::oneHot, tiles, size.height(), size.width());
        NDArray scores = policy.apply(parameters, through(body, parameters, x)); // (views, tiles, height, width)
        NDArray judged = through(critic, parameters, scores).flatten(2, 3).mean(new int[] {2}); // (views, channels)
        return new Output(
                scores.transpose(0, 2, 3, 1).reshape(views.size(), -1),
                value.apply(parameters, judged).reshape(-1));
    }

    private static NDArray through(List<Convolution> layers, Parameters parameters, NDArray input) {
        NDArray x = input;
        for (Convolution layer : layers) {
            x = relu(layer.apply(parameters, x));
        }
        return x;
    }

    private void oneHot(View view, float[] out, int at) {
        for (int cell = 0; cell < view.cells(); cell++) {
            for (int choice : appearances[view.tile(cell)]) {
                out[at + choice * view.cells() + cell] = 1;
            }
        }
    }
}
