package dev.tilewright.internal.pipeline.jobs;

import dev.tilewright.events.JobKind;
import dev.tilewright.events.JobSpec;
import dev.tilewright.internal.core.corpus.CorpusGoal;
import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.game.Goal;
import dev.tilewright.internal.core.generate.Model;
import dev.tilewright.internal.core.generate.Order;
import dev.tilewright.internal.core.generate.Steering;
import dev.tilewright.internal.core.level.Level;
import dev.tilewright.internal.events.OrderWire;
import dev.tilewright.internal.models.Example;
import dev.tilewright.internal.models.Methods;
import dev.tilewright.internal.models.ModelFile;
import dev.tilewright.internal.models.Models;
import dev.tilewright.internal.models.TrainingPlan;
import dev.tilewright.internal.models.pcgpt.PcgptMethod;
import dev.tilewright.internal.models.toad.ToadMethod;
import java.time.Duration;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** Turns a job's spec into the work of one round: an order to fill, or a plan to train by. */
public final class Orders {
    /** The most levels that may be handed in at once. */
    private static final int EXTERNAL_SLICE = 256;

    private Orders() {}

    /** With no model file, the levels come from {@code search} or from outside, as the spec says. */
    public static Order of(JobSpec spec, Game game, @Nullable ModelFile file, List<Level> seeds, int round) {
        Steering steering = OrderWire.steering(spec.getSteering());
        if (Job.EXTERNAL.equals(spec.getModel())) {
            // An outside generator was not made for the game's own goal, so playable is enough unless seeds say more.
            Goal goal = seeds.isEmpty() ? Goal.ANY : CorpusGoal.of(game, seeds);
            return new Order(game, Job.EXTERNAL, spec.getSeed(), steering, goal, spec.getRaw(), EXTERNAL_SLICE);
        }
        Model model = file == null ? Models.find(Models.SEARCH, game, null) : file.model(game);
        if (round == 0) {
            return Order.of(model, spec.getSeed(), steering, spec.getRaw()).forCount(spec.getCount(), model);
        }
        long seed = Math.floorMod(new SplittableRandom(spec.getSeed()).nextInt() + round, 1_000_000_000);
        if (seeds.isEmpty()) {
            return Order.of(model, seed, steering, false);
        }
        if (file == null && steering.size() == null && steering.from().isEmpty()) {
            steering = new Steering(
                    seeds.get(0).grid().size(),
                    steering.targets(),
                    List.of(),
                    null,
                    steering.maxChange(),
                    steering.layout());
        }
        Order order = Order.of(model, seed, steering, false);
        Goal goal = Methods.learnsStyleOnly(spec.getMethod())
                ? CorpusGoal.ofStyle(game, seeds)
                : CorpusGoal.of(game, seeds);
        return new Order(game, order.model(), seed, steering, goal, false, order.sliceSize(), order.style());
    }

    /** Tells whether a bootstrap's first round generates with the model that it was given, having nothing to tune. */
    public static boolean generatesFirst(JobSpec spec, @Nullable ModelFile model, boolean hasSeeds) {
        return !hasSeeds
                || Models.SEARCH.equals(spec.getModel())
                || (model != null && !model.manifest().method().equals(spec.getMethod()));
    }

    public static TrainingPlan training(
            JobSpec spec, Game game, List<Example> corpus, @Nullable ModelFile parent, int round) {
        String method = method(spec, corpus, round);
        boolean otherMethod =
                round > 0 && parent != null && !parent.manifest().method().equals(method);
        ModelFile start = otherMethod ? null : parent;
        if (spec.getMethod().equals(PcgptMethod.NAME) && start == null) {
            start = teacher(spec, game, corpus, parent);
        }
        return new TrainingPlan(
                method,
                game,
                corpus,
                start,
                spec.getPreset(),
                spec.getSeed(),
                round,
                spec.getSteps() == null ? null : Long.valueOf(spec.getSteps()),
                spec.getSeconds() == null ? null : Duration.ofSeconds(spec.getSeconds()),
                spec.getRepresentation());
    }

    /** For a new pcgpt model: the job's own model if it can teach, else the usual teacher. Null is search. */
    private static @Nullable ModelFile teacher(
            JobSpec spec, Game game, List<Example> corpus, @Nullable ModelFile given) {
        if (given != null && PcgptMethod.canTeach(given)) {
            return given;
        }
        return spec.getKind() == JobKind.TRAIN && Models.SEARCH.equals(spec.getModel())
                ? null
                : PcgptMethod.usualTeacher(
                                game, corpus.stream().map(Example::level).toList())
                        .orElse(null);
    }

    /** Tells whether a method can learn from at least one of the levels. */
    static boolean takesAny(String method, List<Level> levels) {
        return levels.stream()
                .anyMatch(level -> Methods.refusal(method, level.grid()).isEmpty());
    }

    /** A bootstrap that began with toad goes on with lm once it has a corpus, if lm can take levels of that size. */
    private static String method(JobSpec spec, List<Example> corpus, int round) {
        boolean handsOver = spec.getMethod().equals(ToadMethod.NAME)
                && round > 1
                && corpus.stream().anyMatch(example -> example.standing() != Example.Standing.SEED)
                && corpus.stream()
                        .allMatch(example ->
                                Methods.refusal("lm", example.level().grid()).isEmpty());
        return handsOver ? "lm" : spec.getMethod();
    }
}
