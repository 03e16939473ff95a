package dev.tilewright.internal.models.toad;

import ai.djl.ndarray.NDManager;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.models.Checkpoint;
import dev.tilewright.internal.models.Manifest;
import dev.tilewright.internal.models.ModelFile;
import dev.tilewright.internal.models.Schedule;
import dev.tilewright.internal.models.Training;
import dev.tilewright.internal.models.TrainingPlan;
import dev.tilewright.internal.models.nn.Engine;
import dev.tilewright.internal.models.nn.Tensor;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Trains the scales one after another, from the coarsest. Each gets its share of the run's steps or time. */
final class ToadTraining implements Training {
    /** In a checkpoint: the scale in training, and the steps that it has had. */
    private static final String PLACE = "place";

    /** A run that goes on from a model takes this share of the steps, at this share of the rate. */
    private static final double TUNING = 0.25;

    private final TrainingPlan plan;
    private final Examples examples;
    private final Design design;
    private final Schedule schedule;
    private final int threads;
    private final NDManager memory;
    private final Map<String, Tensor> weights;
    private int scale;
    private Contest contest;
    private double loss;

    ToadTraining(TrainingPlan plan, String device, int threads, @Nullable Checkpoint from) {
        this.plan = plan;
        this.threads = threads;
        examples = Examples.of(plan);
        ModelFile parent = plan.parent();
        design = parent != null
                ? new ToadModel(parent, plan.game()).design()
                : Design.of(
                        ToadSettings.of(plan.preset(), examples.smallest()),
                        new Palette(plan.game(), Palette.symbolsOf(plan.game(), examples.seeds())));
        schedule = new Schedule(
                plan, Math.round(design.stepsBefore(design.pyramid().scales()) * effort()), from);
        weights = new TreeMap<>(parent != null ? parent.weights() : design.draw(plan.random(-1)));
        Map<String, Tensor> state = from == null ? weights : from.tensors();
        float[] place = state.getOrDefault(PLACE, Design.vector(design.firstTrained(), 0))
                .values();
        weights.replaceAll(state::getOrDefault);
        scale = (int) place[0];
        loss = from == null ? 0 : from.loss();
        memory = Engine.memory(device);
        contest = contest(state, (long) place[1]);
    }

    @Override
    public boolean done() {
        return schedule.done();
    }

    @Override
    public Progress step() {
        long began = System.nanoTime();
        try (NDManager scope = Engine.scope(memory, threads)) {
            while (scale < design.pyramid().finest() && progress() >= 1) {
                weights.putAll(contest.result());
                contest.close();
                scale++;
                contest = contest(weights, 0);
            }
            double pace = effort() * design.settings().recipe().decay().at(progress());
            loss = contest.step(pace, scope, plan.random(schedule.step()));
        }
        schedule.advance(Duration.ofNanos(System.nanoTime() - began));
        return new Progress(schedule.step(), schedule.fraction(), loss, Map.of("scale", scale + 1.0));
    }

    @Override
    public byte[] checkpoint() {
        Map<String, Tensor> state = new TreeMap<>(weights);
        state.putAll(contest.state());
        state.put(PLACE, Design.vector(scale, (float) contest.steps()));
        return new Checkpoint(schedule.step(), schedule.spent(), loss, state).bytes(plan);
    }

    @Override
    public byte[] model() {
        Map<String, Tensor> all = new TreeMap<>(weights);
        all.putAll(contest.result());
        List<Grid> seeds = examples.seeds();
        Manifest manifest = Manifest.of(
                plan,
                seeds.stream().map(Grid::size).distinct().toList(),
                Map.of(
                        "steps",
                        schedule.step(),
                        "levels",
                        seeds.size() + examples.accepted().size(),
                        "loss",
                        loss),
                design.settings(),
                new Learned(
                        design.palette().symbols(),
                        seeds.stream().map(Grid::rows).toList()));
        return ModelFile.write(manifest, all);
    }

    @Override
    public void close() {
        memory.close();
    }

    private Contest contest(Map<String, Tensor> state, long steps) {
        return new Contest(
                design, examples, scale, state, steps, plan.random(-2L - scale).nextLong(), memory);
    }

    /** How much of the present scale's share is used: 1 or more when all of it is. */
    private double progress() {
        double before = design.stepsBefore(scale);
        return (schedule.fraction() * design.stepsBefore(design.pyramid().scales()) - before)
                / (design.stepsBefore(scale + 1) - before);
    }

    private double effort() {
        return plan.parent() == null ? 1 : TUNING;
    }
}
