package dev.tilewright.internal.models.lm;

import ai.djl.ndarray.NDArray;
import dev.tilewright.internal.models.Checkpoint;
import dev.tilewright.internal.models.Descent;
import dev.tilewright.internal.models.Example;
import dev.tilewright.internal.models.Manifest;
import dev.tilewright.internal.models.ModelFile;
import dev.tilewright.internal.models.Schedule;
import dev.tilewright.internal.models.Training;
import dev.tilewright.internal.models.TrainingPlan;
import dev.tilewright.internal.models.nn.Staging;
import dev.tilewright.internal.models.nn.Tensor;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Trains or fine-tunes the token transformer to predict each next tile. */
final class LmTraining implements Training {
    private static final int SMOOTHING = 20;

    private final TrainingPlan plan;

    private final LmSettings settings;
    private final Learned learned;
    private final Batches batches;
    private final Network network;
    private final Schedule schedule;
    private final Descent descent;
    private final Staging staging = new Staging();

    LmTraining(TrainingPlan plan, String device, int threads, @Nullable Checkpoint checkpoint) {
        this.plan = plan;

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

        Map<String, Tensor> weights = plan.parent() == null
                ? network.blueprint().draw(plan.seed())
                : plan.parent().weights();
        descent = new Descent(schedule, weights, settings.optimiser(), device, threads, checkpoint);
    }

    @Override
    public boolean done() {
        return schedule.done();
    }

    @Override
    public Progress step() {
        return descent.step(settings.rate(schedule.step(), schedule.fraction()), SMOOTHING, (scope, parameters) -> {
            Batches.Batch batch = batches.draw(settings.batchTiles(), plan.random(schedule.step()));
            long cells = (long) batch.levels * batch.cells;
            NDArray described =
                    staging.upload(scope, batch.described, batch.levels, batch.cells, batch.described.length / cells);
            NDArray wanted =
                    staging.upload(scope, batch.wanted, batch.levels, batch.cells, batch.wanted.length / cells);
            return () -> network.loss(parameters, described, wanted);
        });
    }

    @Override
    public byte[] checkpoint() {
        return descent.checkpoint(plan);
    }

    @Override
    public byte[] model() {
        Map<String, Number> figures = descent.figures(plan, plan.corpus().size());
        Map<String, Tensor> weights = descent.weights();
        Learned kept = plan.corpus().size() < LmSettings.PLENTY
                ? learned
                : new Warming(plan, network, weights).apply(learned, settings.hottest());
        return ModelFile.write(Manifest.of(plan, kept.sizes(), figures, settings, kept), weights);
    }

    @Override
    public void close() {
        descent.close();
    }
}
