package dev.tilewright.internal.models.pcgrl;

import ai.djl.ndarray.NDArray;
import ai.djl.ndarray.NDManager;
import dev.tilewright.internal.models.Checkpoint;
import dev.tilewright.internal.models.Manifest;
import dev.tilewright.internal.models.ModelFile;
import dev.tilewright.internal.models.Schedule;
import dev.tilewright.internal.models.Training;
import dev.tilewright.internal.models.TrainingPlan;
import dev.tilewright.internal.models.nn.AdamW;
import dev.tilewright.internal.models.nn.Engine;
import dev.tilewright.internal.models.nn.Parameters;
import dev.tilewright.internal.models.nn.Tensor;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Trains an agent by PPO. {@link #step} plays its own episodes; {@link #learn} takes those of rollout workers. */
public final class Learner implements Training {
    private static final AdamW.Settings ADAM = new AdamW.Settings(0.9, 0.999, 0, 0.5);
    /** Bounds memory where episodes run long: an update then has more minibatches than the settings say. */
    private static final int MOST_MINIBATCH_CELLS = 1 << 17;

    private final TrainingPlan plan;
    private final int threads;
    private final PcgrlSettings settings;
    private final Curriculum curriculum;
    private final Schedule schedule;
    private final NDManager memory;
    private final Parameters parameters;
    private final AdamW optimiser;
    private final Agent agent;
    private double loss;

    Learner(TrainingPlan plan, String device, int threads, @Nullable Checkpoint checkpoint) {
        this.plan = plan;
        this.threads = threads;
        Problem problem = new Problem(plan.game());
        settings = PcgrlSettings.of(plan);
        curriculum = new Curriculum(problem, settings, plan.goal());
        schedule = new Schedule(plan, settings.steps(), checkpoint);
        Design design = settings.design();
        Map<String, Tensor> weights = new TreeMap<>(
                plan.parent() == null
                        ? design.network(problem, design.size()).blueprint().draw(plan.seed())
                        : plan.parent().weights());
        Map<String, Tensor> saved = checkpoint == null ? Map.of() : checkpoint.tensors();
        weights.replaceAll(saved::getOrDefault);
        loss = checkpoint == null ? 0 : checkpoint.loss();
        memory = Engine.memory(device);
        parameters = new Parameters(memory, weights);
        optimiser = new AdamW(
                memory, parameters, ADAM, saved, schedule.step() * settings.epochs() * settings.minibatches());
        agent = new Agent(problem, design, design.size(), parameters, memory, threads);
    }

    /** The number of updates so far, which names the policy as it stands. */
    public long version() {
        return schedule.step();
    }

    /** How far the run has come, with no figures. */
    public Progress progress() {
        return new Progress(schedule.step(), schedule.fraction(), loss);
    }

    /** How many episodes an update should have. */
    public int episodes() {
        return settings.episodes();
    }

    @Override
    public boolean done() {
        return schedule.done();
    }

    @Override
    public Progress step() {
        long began = System.nanoTime();
        List<Played> episodes = agent.play(
                curriculum.episodes(settings.episodes(), plan.random(version()).split()));
        return learn(episodes, Duration.ofNanos(System.nanoTime() - began));
    }

    /** Makes one update from episodes that this policy or a recent one played, and that took so long to get. */
    public Progress learn(List<Played> episodes, Duration waited) {
        long began = System.nanoTime();
        List<Sample> samples = new ArrayList<>(Sample.of(plan.game(), settings, episodes));
        long needed = 1 + samples.size() * settings.design().size().cells() / MOST_MINIBATCH_CELLS;
        int minibatches = (int) Math.min(samples.size(), Math.max(settings.minibatches(), needed));
        Random random = new Random(plan.random(version()).nextLong());
        loss = 0;
        for (int epoch = 0; epoch < settings.epochs(); epoch++) {
            Collections.shuffle(samples, random);
            for (int i = 0; i < minibatches; i++) {
                List<Sample> minibatch =
                        samples.subList(samples.size() * i / minibatches, samples.size() * (i + 1) / minibatches);
                loss += descend(minibatch) / (settings.epochs() * minibatches);
            }
        }
        schedule.advance(waited.plusNanos(System.nanoTime() - began));
        return new Progress(schedule.step(), schedule.fraction(), loss, figures(episodes));
    }

    @Override
    public byte[] checkpoint() {
        Map<String, Tensor> tensors = new TreeMap<>(parameters.snapshot());
        tensors.putAll(optimiser.state());
        return new Checkpoint(schedule.step(), schedule.spent(), loss, tensors).bytes(plan);
    }

    @Override
    public byte[] model() {
        Map<String, Number> figures = Map.of("steps", schedule.step(), "seed", plan.seed(), "loss", (float) loss);
        Design design = settings.design();
        return ModelFile.write(
                Manifest.of(plan, List.of(design.size()), figures, settings, design), parameters.snapshot());
    }

    @Override
    public void close() {
        memory.close();
    }

    private double descend(List<Sample> minibatch) {
        try (NDManager scope = Engine.scope(memory, threads)) {
            Feed feed = agent.feed(scope);
            List<View> views = minibatch.stream().map(Sample::view).toList();
            List<Turn> turns = minibatch.stream().map(Sample::turn).toList();
            NDArray played = feed.numbers(turns, Turn::logProbability);
            NDArray advantages = feed.numbers(minibatch, Sample::advantage);
            NDArray returns = feed.numbers(minibatch, Sample::target);
            return optimiser.minimise(
                    () -> settings.ppo().loss(agent.rate(feed, views, turns), played, advantages, returns),
                    settings.rate(schedule.fraction()));
        }
    }

    /** The share of episodes that reached the goal, their mean reward by the game's rules, and their frames in all. */
    private Map<String, Double> figures(List<Played> episodes) {
        return Map.of(
                "goal",
                        episodes.stream()
                                .mapToInt(episode -> episode.reached() ? 1 : 0)
                                .average()
                                .orElse(0),
                "reward",
                        episodes.stream()
                                .mapToDouble(episode -> Arrays.stream(episode.rewards(plan.game()))
                                        .sum())
                                .average()
                                .orElse(0),
                "frames", episodes.stream().mapToDouble(Played::steps).sum());
    }
}
