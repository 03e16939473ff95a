package dev.tilewright.internal.models.pcgpt;

import static java.util.Objects.requireNonNull;

import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.grid.Size;
import dev.tilewright.internal.core.level.Editing;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Breeds a dataset's levels: changes a tile or swaps two, and keeps what is about as good as before. Every score from
 * the common to the rare has as many tries, which fills in the long levels that a teacher seldom makes. Levels that
 * bear a change have the most offspring, and those are the ones that a network can hit.
 */
final class Variations {
    /** The scores to breed are read off the teacher's first levels, so that they do not creep up with the offspring's. */
    private static final int FIRST = 2000;

    private static final double LOWEST_SHARE = 0.25;
    private static final double MOST_LOSS = 3;

    private final Game game;
    private final Replay replay;
    private final Scores scores;
    private final Set<Grid> known = new HashSet<>();
    private final TreeMap<Double, List<Demonstration>> byScore = new TreeMap<>();

    /** The dataset may have offspring already, after its first {@code taught} levels. */
    Variations(Game game, Replay replay, List<Demonstration> dataset, int taught) {
        this.game = game;
        this.replay = replay;
        scores = Scores.of(dataset.subList(0, Math.min(FIRST, taught)));
        dataset.forEach(this::add);
    }

    /** The new levels that so many tries bring, each as a trajectory from its parent's start. */
    List<Demonstration> breed(int tries, SplittableRandom random) {
        List<Demonstration> offspring = new ArrayList<>();
        double low = scores.quantile(LOWEST_SHARE);
        for (int i = 0; i < tries; i++) {
            double score = low + random.nextDouble() * (scores.quantile(1) + MOST_LOSS - low);
            List<Demonstration> parents =
                    requireNonNull(byScore.floorEntry(score)).getValue();
            Demonstration parent = parents.get(random.nextInt(parents.size()));
            Grid child = changed(parent.end(), random);
            if (!known.contains(child)) {
                replay.labelled(Editing.between(parent.trajectory().start(), child))
                        .filter(bred -> bred.score() >= parent.score() - MOST_LOSS && inRange(bred))
                        .ifPresent(bred -> {
                            add(bred);
                            offspring.add(bred);
                        });
            }
        }
        return offspring;
    }

    private void add(Demonstration level) {
        known.add(level.end());
        byScore.computeIfAbsent(level.score(), score -> new ArrayList<>()).add(level);
    }

    private Grid changed(Grid level, SplittableRandom random) {
        char[] tiles = level.toArray();
        int cell = random.nextInt(tiles.length);
        if (random.nextBoolean()) {
            tiles[cell] = game.tileset().randomMap(new Size(1, 1), random).at(0);
        } else {
            int other = random.nextInt(tiles.length);
            tiles[cell] = level.at(other);
            tiles[other] = level.at(cell);
        }
        return Grid.of(level.width(), tiles);
    }

    private boolean inRange(Demonstration level) {
        return IntStream.range(0, level.metrics().size())
                .allMatch(i ->
                        game.metrics().get(i).range().contains(level.metrics().get(i)));
    }
}
