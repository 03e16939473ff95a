package dev.tilewright.internal.models.nn;

import ai.djl.ndarray.NDArray;
import ai.djl.ndarray.NDManager;
import ai.djl.pytorch.engine.PtNDArray;
import ai.djl.pytorch.jni.JniUtils;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;

/**
 * Adam with decoupled weight decay on the matrices, and a cap on the gradient's norm.
 *
 * <p>It calls the engine's backward pass directly. DJL's own collector can be open only once in a JVM, and here
 * several runs train at once.
 */
public final class AdamW {
    /** The decay rates of the two moments, the weight decay, and the longest gradient that is left as it is. */
    public record Settings(double beta1, double beta2, double decay, double largestNorm) {}

    private static final float EPSILON = 1e-8f;
    private static final String MEAN = "adam.mean.";
    private static final String VARIANCE = "adam.variance.";

    private final Settings settings;
    private final Parameters parameters;
    private final Parameters moments;
    private long updates;

    /** Carries on from {@code state}, taken after so many updates; an empty state starts afresh. */
    public AdamW(NDManager owner, Parameters parameters, Settings settings, Map<String, Tensor> state, long updates) {
        this.settings = settings;
        this.parameters = parameters;
        this.updates = updates;
        Map<String, Tensor> start = new TreeMap<>();
        parameters.snapshot().forEach((name, weight) -> {
            Tensor zeros = new Tensor(weight.shape(), new float[Tensor.count(weight.shape())]);
            start.put(MEAN + name, state.getOrDefault(MEAN + name, zeros));
            start.put(VARIANCE + name, state.getOrDefault(VARIANCE + name, zeros));
            parameters.get(name).setRequiresGradient(true);
        });
        moments = new Parameters(owner, start);
    }

    /**
     * Works out the loss, moves the weights one step down its gradient, and returns it.
     *
     * @throws ArithmeticException with the weights untouched, if the loss or its gradient is not a number
     */
    public double minimise(Supplier<NDArray> objective, double rate) {
        NDArray loss = backward(objective);
        NDManager scope = loss.getManager();
        Map<String, NDArray> gradients = new TreeMap<>();
        NDArray squares = scope.create(0f);
        for (String name : parameters.names()) {
            NDArray gradient = parameters.get(name).getGradient();
            gradient.attach(scope);
            gradients.put(name, gradient);
            squares.addi(gradient.square().sum());
        }
        double value = loss.getFloat();
        double norm = Math.sqrt(squares.getFloat());
        if (!Double.isFinite(value) || !Double.isFinite(norm)) {
            throw new ArithmeticException("Training diverged at step " + (updates + 1) + ": the loss is " + value
                    + " and its gradient's norm is " + norm);
        }
        updates++;
        double shrink = Math.min(1, settings.largestNorm() / norm);
        gradients.forEach((name, gradient) -> update(name, gradient, rate, shrink));
        return value;
    }

    /** The moments, under names that no weight has. */
    public Map<String, Tensor> state() {
        return moments.snapshot();
    }

    /** Works out the loss while the engine records, and adds its gradient to those of the weights. */
    static NDArray backward(Supplier<NDArray> objective) {
        boolean wasRecording = JniUtils.isGradMode();
        JniUtils.setGradMode(true);
        try {
            NDArray loss = objective.get();
            JniUtils.backward((PtNDArray) loss, (PtNDArray) loss.onesLike(), false, false);
            return loss;
        } finally {
            JniUtils.setGradMode(wasRecording);
        }
    }

    private void update(String name, NDArray gradient, double rate, double shrink) {
        PtNDArray weight = (PtNDArray) parameters.get(name);
        double unbiased = Math.sqrt(1 - Math.pow(settings.beta2(), (double) updates))
                / (1 - Math.pow(settings.beta1(), (double) updates));
        JniUtils.adamUpdate(
                weight,
                (PtNDArray) gradient,
                (PtNDArray) moments.get(MEAN + name),
                (PtNDArray) moments.get(VARIANCE + name),
                (float) rate,
                (float) (rate * unbiased),
                weight.getShape().dimension() > 1 ? (float) settings.decay() : 0,
                (float) shrink,
                /* no cap on single values */ -1,
                (float) settings.beta1(),
                (float) settings.beta2(),
                EPSILON,
                /* decoupled decay */ true);
        JniUtils.zeroGrad(weight);
    }
}
