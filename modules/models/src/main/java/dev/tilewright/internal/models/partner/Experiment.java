package dev.tilewright.internal.models.partner;

import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.models.Checkpoint;
import dev.tilewright.internal.models.ModelFile;
import dev.tilewright.internal.models.Training;
import dev.tilewright.internal.models.TrainingPlan;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The paper's experiment for one way of making turns: a split of the rooms, the agents, and how they are scored. */
public final class Experiment {
    private static final double TEST_SHARE = 0.1;
    private static final int MOST_THRESHOLD_TURNS = 1000;

    private final Game game;
    private final Way way;
    private final long seed;
    private final List<Grid> trainingRooms;
    private final List<Rehearsal> training;
    private final List<Rehearsal> test;

    /**
     * Holds out a tenth of the different rooms, which must be two or more and of one size. A test turn that is also a
     * training turn is removed, like any other duplicate.
     */
    public Experiment(Game game, List<Grid> rooms, Way way, long seed) {
        this.game = game;
        this.way = way;
        this.seed = seed;
        List<Grid> different = new ArrayList<>(new LinkedHashSet<>(rooms));
        Collections.shuffle(different, new Random(new SplittableRandom(seed).nextLong()));
        int heldOut = (int) Math.ceil(TEST_SHARE * different.size());
        trainingRooms = List.copyOf(different.subList(heldOut, different.size()));
        SplittableRandom random = new SplittableRandom(seed);
        training = Rehearsal.all(trainingRooms, List.of(way), game.tileset(), random);
        Set<List<Grid>> seen = training.stream().map(Rehearsal::move).collect(Collectors.toSet());
        test = Rehearsal.all(different.subList(0, heldOut), List.of(way), game.tileset(), random).stream()
                .filter(turn -> !seen.contains(turn.move()))
                .toList();
    }

    /** Trains the network that the transfer agents start from, on turns made in all three ways. */
    public static Training trainSource(TrainingPlan plan, String device, int threads, @Nullable Checkpoint checkpoint) {
        return new PartnerTraining(plan, PartnerSettings.source(plan), device, threads, checkpoint);
    }

    /** Trains an agent. The plan holds {@link #trainingRooms}, and for the transfer agent the source as its parent. */
    public Training.Starter trainer(Agent agent) {
        return (plan, device, threads, checkpoint) ->
                new PartnerTraining(plan, PartnerSettings.agent(plan, way, agent), device, threads, checkpoint);
    }

    public List<Grid> trainingRooms() {
        return trainingRooms;
    }

    public int trainingTurns() {
        return training.size();
    }

    public List<Rehearsal> testTurns() {
        return test;
    }

    /** The errors of a partner that adds nothing. */
    public Errors idle() {
        return Errors.of(test, test.stream().map(Rehearsal::before).toList());
    }

    /** Fits an agent's thresholds on the training turns, and scores it on the test turns. */
    public Scores score(ModelFile agent) {

        List<Rehearsal> fitting = new ArrayList<>(training);
        Collections.shuffle(fitting, new Random(seed));
        try (Appraiser appraiser = PartnerModel.of(agent, game).appraiser("cpu")) {
            return new Scoring(
                            appraiser,
                            game.tileset(),
                            fitting.subList(0, Math.min(fitting.size(), MOST_THRESHOLD_TURNS)))
                    .score(test, new SplittableRandom(seed));
        }
    }
}
