package dev.tilewright.internal.models.toad;

import static java.util.Objects.requireNonNull;

import ai.djl.ndarray.NDArray;
import ai.djl.ndarray.NDManager;
import dev.tilewright.internal.models.nn.AdamW;
import dev.tilewright.internal.models.nn.Parameters;
import dev.tilewright.internal.models.nn.Tensor;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;

/** One network's vector of weights while it is trained, with its optimiser. */
final class Trainee {
    private static final double BETA1 = 0.5;

    private final String name;
    private final Stack stack;
    private final Parameters parameters;
    private final AdamW optimiser;

    /** Takes its weights from {@code state}, and its optimiser's moments if they are there. */
    Trainee(String name, Stack stack, double beta2, Map<String, Tensor> state, long updates, NDManager memory) {
        this.name = name;
        this.stack = stack;
        parameters = new Parameters(memory, Map.of(name, requireNonNull(state.get(name))));
        AdamW.Settings adam = new AdamW.Settings(BETA1, beta2, 0, Double.POSITIVE_INFINITY);
        optimiser = new AdamW(memory, parameters, adam, state, updates);
    }

    /** One update down the gradient of a loss, whose value is returned. */
    double minimise(NDManager scope, double rate, Function<List<Stack.Weights>, NDArray> loss) {
        return optimiser.minimise(
                () -> loss.apply(stack.unpack(owned(parameters.get(name).reshape(-1), scope))), rate);
    }

    /** The weights, out of reach of any gradient. */
    NDArray frozen(NDManager scope) {
        return owned(parameters.get(name).stopGradient(), scope);
    }

    Map<String, Tensor> state() {
        Map<String, Tensor> state = new TreeMap<>(optimiser.state());
        state.putAll(parameters.snapshot());
        return state;
    }

    private static NDArray owned(NDArray array, NDManager scope) {
        array.attach(scope);
        return array;
    }
}
