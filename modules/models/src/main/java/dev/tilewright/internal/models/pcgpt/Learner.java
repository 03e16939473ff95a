package dev.tilewright.internal.models.pcgpt;

import ai.djl.ndarray.NDArray;
import ai.djl.ndarray.NDManager;
import dev.tilewright.internal.models.Checkpoint;
import dev.tilewright.internal.models.ModelFile;
import dev.tilewright.internal.models.TrainingPlan;
import dev.tilewright.internal.models.nn.AdamW;
import dev.tilewright.internal.models.nn.Engine;
import dev.tilewright.internal.models.nn.Parameters;
import dev.tilewright.internal.models.nn.Staging;
import dev.tilewright.internal.models.nn.Tensor;
import dev.tilewright.internal.models.pcgrl.Feed;
import dev.tilewright.internal.models.pcgrl.Problem;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Fits the network to a whole dataset, by the negative log likelihood of its edits. */
final class Learner implements AutoCloseable {
    private final PcgptSettings settings;
    private final int threads;
    private final int actions;
    private final Scores scores;
    private final Lessons lessons;
    private final Network network;
    private final NDManager memory;
    private final Parameters parameters;
    private final AdamW optimiser;
    private final Staging staging = new Staging();

    Learner(
            TrainingPlan plan,
            PcgptSettings settings,
            Dataset dataset,
            String device,
            int threads,
            @Nullable Checkpoint from) {
        this.settings = settings;
        this.threads = threads;
        Problem problem = new Problem(plan.game());
        actions = settings.design().cells() * problem.choices();
        Optional<ModelFile> parent = PcgptMethod.tuned(plan);
        scores = parent.map(file -> new PcgptModel(file, plan.game()).scores())
                .orElseGet(() -> Scores.of(dataset.demonstrations()));
        lessons = new Lessons(plan, problem, settings, dataset.demonstrations());
        network = new Network(problem, settings.design(), scores);
        Map<String, Tensor> saved = from == null ? Map.of() : from.tensors();
        Map<String, Tensor> weights = new TreeMap<>(parent.map(ModelFile::weights)
                .orElseGet(() -> network.blueprint().draw(plan.seed())));
        weights.replaceAll(saved::getOrDefault);
        memory = Engine.memory(device);
        parameters = new Parameters(memory, weights);
        optimiser = new AdamW(memory, parameters, settings.optimiser(), saved, from == null ? 0 : from.step());
    }

    /** Makes one update, and gives its loss. */
    double update(double rate, SplittableRandom random) {
        Batch batch = lessons.draw(random);
        try (NDManager scope = Engine.scope(memory, threads)) {
            Feed feed = new Feed(scope, staging);
            NDArray weights = batch.weights(feed, actions); // (steps, actions)
            return optimiser.minimise(
                    () -> network.all(parameters, feed, batch.windows(), x -> dropout(x, random))
                            .logSoftmax(1)
                            .mul(weights)
                            .sum()
                            .neg(),
                    rate);
        }
    }

    Scores scores() {
        return scores;
    }

    Map<String, Tensor> weights() {
        return parameters.snapshot();
    }

    /** The weights and the optimiser's state. */
    Map<String, Tensor> state() {
        Map<String, Tensor> state = new TreeMap<>(weights());
        state.putAll(optimiser.state());
        return state;
    }

    @Override
    public void close() {
        memory.close();
    }

    /** The mask comes from the step's own random numbers, because the engine's are shared by every thread. */
    private NDArray dropout(NDArray x, SplittableRandom random) {
        if (settings.dropout() == 0) {
            return x;
        }
        float[] mask = new float[Math.toIntExact(x.size())];
        float kept = (float) (1 / (1 - settings.dropout()));
        for (int i = 0; i < mask.length; i++) {
            mask[i] = random.nextDouble() < settings.dropout() ? 0 : kept;
        }
        return x.mul(staging.upload(x.getManager(), mask, x.getShape().getShape()));
    }
}
