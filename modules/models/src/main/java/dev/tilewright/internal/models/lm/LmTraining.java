package dev.tilewright.internal.models.lm;

import ai.djl.ndarray.NDArray;
import ai.djl.ndarray.NDManager;
import dev.tilewright.internal.models.Checkpoint;
import dev.tilewright.internal.models.Example;
import dev.tilewright.internal.models.Manifest;
import dev.tilewright.internal.models.ModelFile;
import dev.tilewright.internal.models.Schedule;
import dev.tilewright.internal.models.Training;
import dev.tilewright.internal.models.TrainingPlan;
import dev.tilewright.internal.models.nn.AdamW;
import dev.tilewright.internal.models.nn.Engine;
import dev.tilewright.internal.models.nn.Parameters;
import dev.tilewright.internal.models.nn.Staging;
import dev.tilewright.internal.models.nn.Tensor;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Trains or fine-tunes the token transformer to predict each next tile. */
final class LmTraining implements Training {
    private final TrainingPlan plan;
    private final int threads;
    private final LmSettings settings;
    private final Learned learned;
    private final Batches batches;
    private final Network network;
    private final Schedule schedule;
    private final NDManager memory;
    private final Parameters parameters;
    private final AdamW optimiser;
    private final Staging staging = new Staging();
    private double loss;

    LmTraining(TrainingPlan plan, String device, int threads, @Nullable Checkpoint checkpoint) {
        this.plan = plan;
        this.threads = threads;
        LmModel parent = plan.parent() == null ? null : new LmModel(plan.parent(), plan.game());
        LmSettings preset = LmSettings.preset(plan.preset());
        settings =
                parent == null ? preset : preset.withNetwork(parent.settings().network());
        Vocabulary vocabulary = parent == null
                ? Vocabulary.of(
                        plan.game(), plan.corpus().stream().map(Example::level).toList())
                : parent.vocabulary();
        List<Lesson> given = plan.corpus().stream()
                .map(example -> Lesson.of(example, vocabulary))
                .toList();
        List<Lesson> lessons = Balance.toSeeds(Crowding.thin(given, plan.game().symmetries()), vocabulary);
        learned = Learned.from(vocabulary, lessons, settings.temperature(lessons.size()));
        batches = new Batches(lessons, vocabulary, plan.game().symmetries());
        network = new Network(vocabulary, settings.network());
        schedule = new Schedule(plan, settings.steps(lessons.size(), plan.round() > 0), checkpoint);

        Map<String, Tensor> weights = new TreeMap<>(
                plan.parent() == null
                        ? network.blueprint().draw(plan.seed())
                        : plan.parent().weights());
        Map<String, Tensor> saved = checkpoint == null ? Map.of() : checkpoint.tensors();
        weights.replaceAll(saved::getOrDefault);
        loss = checkpoint == null ? 0 : checkpoint.loss();
        memory = Engine.memory(device);
        parameters = new Parameters(memory, weights);
        optimiser = new AdamW(memory, parameters, settings.optimiser(), saved, schedule.step());
    }

    @Override
    public boolean done() {
        return schedule.done();
    }

    @Override
    public Progress step() {
        long began = System.nanoTime();
        Batches.Batch batch = batches.draw(settings.batchTiles(), plan.random(schedule.step()));
        try (NDManager scope = Engine.scope(memory, threads)) {
            long cells = (long) batch.levels * batch.cells;
            NDArray described =
                    staging.upload(scope, batch.described, batch.levels, batch.cells, batch.described.length / cells);
            NDArray wanted =
                    staging.upload(scope, batch.wanted, batch.levels, batch.cells, batch.wanted.length / cells);
            double latest = optimiser.minimise(
                    () -> network.loss(parameters, described, wanted),
                    settings.rate(schedule.step(), schedule.fraction()));
            // One batch's loss is too noisy to show, so this is the mean of about the last twenty.
            loss += (latest - loss) / Math.min(20, schedule.step() + 1);
        }
        schedule.advance(Duration.ofNanos(System.nanoTime() - began));
        return new Progress(schedule.step(), schedule.fraction(), loss);
    }

    @Override
    public byte[] checkpoint() {
        Map<String, Tensor> tensors = new TreeMap<>(parameters.snapshot());
        tensors.putAll(optimiser.state());
        return new Checkpoint(schedule.step(), schedule.spent(), loss, tensors).bytes(plan);
    }

    @Override
    public byte[] model() {
        Map<String, Number> figures = Map.of(
                "steps", schedule.step(), "levels", plan.corpus().size(), "round", plan.round(), "loss", (float) loss);
        return ModelFile.write(Manifest.of(plan, learned.sizes(), figures, settings, learned), parameters.snapshot());
    }

    @Override
    public void close() {
        memory.close();
    }
}
