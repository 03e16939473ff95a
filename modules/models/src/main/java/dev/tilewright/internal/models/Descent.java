package dev.tilewright.internal.models;

import ai.djl.ndarray.NDArray;
import ai.djl.ndarray.NDManager;
import dev.tilewright.internal.models.nn.AdamW;
import dev.tilewright.internal.models.nn.Engine;
import dev.tilewright.internal.models.nn.Parameters;
import dev.tilewright.internal.models.nn.Tensor;
import java.time.Duration;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One network's gradient descent: its weights, optimiser, schedule and mean loss, begun afresh or from a checkpoint. */
public final class Descent implements AutoCloseable {
    /** Uploads one step's batch into the scope, and gives the loss on it. */
    public interface Objective {
        Supplier<NDArray> on(NDManager scope, Parameters parameters);
    }

    private final Schedule schedule;
    private final int threads;
    private final NDManager memory;
    private final Parameters parameters;
    private final AdamW optimiser;
    private double loss;

    public Descent(
            Schedule schedule,
            Map<String, Tensor> firstWeights,
            AdamW.Settings settings,
            String device,
            int threads,
            @Nullable Checkpoint checkpoint) {
        this.schedule = schedule;
        this.threads = threads;
        Map<String, Tensor> saved = checkpoint == null ? Map.of() : checkpoint.tensors();
        Map<String, Tensor> weights = new TreeMap<>(firstWeights);
        weights.replaceAll(saved::getOrDefault);
        loss = checkpoint == null ? 0 : checkpoint.loss();
        memory = Engine.memory(device);
        parameters = new Parameters(memory, weights);
        optimiser = new AdamW(memory, parameters, settings, saved, schedule.step());
    }

    /** One batch's loss is too noisy to show, so the progress has the mean of about the last {@code smoothing}. */
    public Training.Progress step(double rate, int smoothing, Objective objective) {
        long began = System.nanoTime();
        try (NDManager scope = Engine.scope(memory, threads)) {
            double latest = optimiser.minimise(objective.on(scope, parameters), rate);
            loss += (latest - loss) / Math.min(smoothing, schedule.step() + 1);
        }
        schedule.advance(Duration.ofNanos(System.nanoTime() - began));
        return new Training.Progress(schedule.step(), schedule.fraction(), loss);
    }

    public Map<String, Tensor> weights() {
        return parameters.snapshot();
    }

    /** What a manifest tells of the run. */
    public Map<String, Number> figures(TrainingPlan plan, int levels) {
        return Map.of("steps", schedule.step(), "levels", levels, "round", plan.round(), "loss", (float) loss);
    }

    public byte[] checkpoint(TrainingPlan plan) {
        Map<String, Tensor> tensors = new TreeMap<>(parameters.snapshot());
        tensors.putAll(optimiser.state());
        return new Checkpoint(schedule.step(), schedule.spent(), loss, tensors).bytes(plan);
    }

    @Override
    public void close() {
        memory.close();
    }
}
