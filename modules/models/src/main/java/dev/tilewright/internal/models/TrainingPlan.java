package dev.tilewright.internal.models;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tilewright.internal.core.corpus.CorpusGoal;
import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.game.Goal;
import dev.tilewright.internal.core.grid.Size;
import dev.tilewright.internal.core.level.Editing;
import dev.tilewright.internal.core.level.Level;
import java.time.Duration;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What to train, and from what.
 *
 * @param corpus judged levels, each one that {@link Methods#refusal} has nothing against
 * @param parent the model to start from, or for pcgpt its teacher
 * @param round the round of a bootstrap loop, or 0 outside one
 * @param steps with neither steps nor time the method chooses; with both, the first to run out ends the run
 * @param representation how a pcgrl agent edits; null leaves it to the method
 * @param dataset what pcgpt learns from; with none, it collects its own
 */
public record TrainingPlan(
        String method,
        Game game,
        List<Example> corpus,
        @Nullable ModelFile parent,
        String preset,
        long seed,
        int round,
        @Nullable Long steps,
        @Nullable Duration time,
        @Nullable String representation,
        List<Editing> dataset) {
    public static final String QUICK = "quick";
    public static final String PAPER = "paper";

    public TrainingPlan {
        corpus = List.copyOf(corpus);
        dataset = List.copyOf(dataset);
    }

    /** A plan that brings no dataset. */
    public TrainingPlan(
            String method,
            Game game,
            List<Example> corpus,
            @Nullable ModelFile parent,
            String preset,
            long seed,
            int round,
            @Nullable Long steps,
            @Nullable Duration time,
            @Nullable String representation) {
        this(method, game, corpus, parent, preset, seed, round, steps, time, representation, List.of());
    }

    /** A plan that names no representation. */
    public TrainingPlan(
            String method,
            Game game,
            List<Example> corpus,
            @Nullable ModelFile parent,
            String preset,
            long seed,
            int round,
            @Nullable Long steps,
            @Nullable Duration time) {
        this(method, game, corpus, parent, preset, seed, round, steps, time, null);
    }

    /** The seeds' goal. With no seeds it is the parent's, and with no parent the game's. */
    public Goal goal() {
        List<Level> seeds = corpus.stream()
                .filter(example -> example.standing() == Example.Standing.SEED)
                .map(Example::level)
                .toList();
        if (!seeds.isEmpty() && Methods.learnsStyleOnly(method)) {
            return CorpusGoal.ofStyle(game, seeds);
        }
        return seeds.isEmpty() && parent != null ? parent.manifest().goal() : CorpusGoal.of(game, seeds);
    }

    /** Empty with no seeds. */
    public Optional<Size> commonestSeedSize() {
        Map<Size, Long> counts = corpus.stream()
                .filter(example -> example.standing() == Example.Standing.SEED)
                .collect(Collectors.groupingBy(
                        example -> example.level().grid().size(), LinkedHashMap::new, Collectors.counting()));
        return counts.entrySet().stream().max(Map.Entry.comparingByValue()).map(Map.Entry::getKey);
    }

    /** The random numbers of one step. They depend on no earlier step, so a resumed run is the same run. */
    public SplittableRandom random(long step) {
        long stream = new SplittableRandom(new SplittableRandom(seed).nextLong() + round).nextLong();
        return new SplittableRandom(new SplittableRandom(stream + step).nextLong());
    }

    /** Tells plans apart, so that a run never resumes from the checkpoint of another. */
    String fingerprint() {
        StringBuilder all = new StringBuilder(Arrays.asList(
                        method,
                        game.rules(),
                        parent == null ? "" : parent.hash(),
                        preset,
                        seed,
                        round,
                        steps,
                        time,
                        representation)
                .toString());
        corpus.forEach(
                example -> all.append(example.standing()).append(example.level().grid()));
        dataset.forEach(trajectory -> all.append(trajectory.hashCode()));
        return ModelFile.sha256(all.toString().getBytes(UTF_8));
    }
}
