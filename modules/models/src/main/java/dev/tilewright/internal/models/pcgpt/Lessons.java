package dev.tilewright.internal.models.pcgpt;

import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.game.Range;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.grid.Size;
import dev.tilewright.internal.core.grid.Symmetry;
import dev.tilewright.internal.core.level.Editing;
import dev.tilewright.internal.core.level.Level;
import dev.tilewright.internal.core.solve.Mend;
import dev.tilewright.internal.models.Example;
import dev.tilewright.internal.models.TrainingPlan;
import dev.tilewright.internal.models.pcgrl.Problem;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Draws the batches of a run from its dataset, and from the levels that a loop has accepted. Not thread-safe. */
final class Lessons {
    /** The share of lessons that are trajectories of accepted levels, once there are plenty. */
    private static final double ACCEPTED_SHARE = 0.3;

    private static final double PLENTY = 100;

    /** The share of paired lessons that start near another level, as an episode does after a near miss. */
    private static final double RECOVERIES = 0.3;

    private static final int MOST_STRAYS = 4;

    private final Game game;
    private final PcgptSettings settings;
    private final Replay replay;
    private final Wishes wishes;
    private final Turnings turnings;
    private final List<Demonstration> dataset;
    private final List<Demonstration> accepted = new ArrayList<>();
    private final @Nullable Library library;

    Lessons(TrainingPlan plan, Problem problem, PcgptSettings settings, List<Demonstration> dataset) {
        this.settings = settings;
        this.dataset = dataset;
        game = problem.game();
        Design design = settings.design();
        replay = new Replay(problem, design.size());
        wishes = new Wishes(problem, plan.goal());
        turnings = new Turnings(design.joint() ? game.symmetries() : List.of(Symmetry.IDENTITY), design.size());
        SplittableRandom random = new SplittableRandom(plan.seed());
        for (Example example : plan.corpus()) {
            if (example.standing() != Example.Standing.REJECTED) {
                trajectory(example.level(), random)
                        .flatMap(replay::labelled)
                        .ifPresent(shown -> accepted.addAll(Collections.nCopies(weight(example), shown)));
            }
        }
        library = settings.pairs()
                ? new Library(
                        game,
                        turnings,
                        Stream.concat(dataset.stream(), accepted.stream()).toList())
                : null;
    }

    Batch draw(SplittableRandom random) {
        Batch batch = new Batch(settings.design().context());
        while (batch.windows().size() < settings.batch()) {
            boolean reviewed = random.nextDouble() < ACCEPTED_SHARE * Math.min(1, accepted.size() / PLENTY);
            Demonstration shown = any(reviewed ? accepted : dataset, random);
            List<Range> wanted = wishes.metBy(shown.metrics(), random);
            if (reviewed || library == null) {
                Editing turned = turnings.apply(random.nextInt(turnings.count()), shown.trajectory());
                batch.add(replay.steps(turned, shown.metrics(), wanted, 0), reviewed);
            } else {
                batch.add(paired(library, shown.score(), wanted, random), true);
            }
        }
        return batch;
    }

    /** From a fresh map to the nearest level of about this score, in a random order. Empty if there is no other. */
    private List<Step> paired(Library levels, double score, List<Range> wanted, SplittableRandom random) {
        Grid fresh = game.tileset().randomMap(settings.design().size(), random);
        boolean recovers = random.nextDouble() < RECOVERIES;
        Grid start = recovers ? strayed(any(dataset, random).end(), fresh, random) : fresh;
        return levels.nearest(start, score, wanted)
                .map(nearest -> {
                    List<Mend.Edit> edits = new ArrayList<>(
                            Editing.between(start, nearest.level()).edits());
                    Collections.shuffle(edits, new Random(random.nextLong()));
                    int time = recovers ? random.nextInt(Tokens.TIMES) : 0;
                    return replay.steps(new Editing(start, edits), nearest.metrics(), wanted, time);
                })
                .orElse(List.of());
    }

    /** A level, turned at random, with a few tiles of another map. */
    private Grid strayed(Grid level, Grid other, SplittableRandom random) {
        char[] tiles = turnings.apply(random.nextInt(turnings.count()), level).toArray();
        random.ints(random.nextInt(MOST_STRAYS + 1), 0, tiles.length).forEach(cell -> tiles[cell] = other.at(cell));
        return Grid.of(level.width(), tiles);
    }

    /**
     * From the map that a level was made of, with repairs and people's edits taken in. One that has no such map, a
     * seed for instance, starts from a random one where levels are paired, and is passed over elsewhere.
     */
    private Optional<Editing> trajectory(Level level, SplittableRandom random) {
        Size size = settings.design().size();
        Grid start = level.origin() == null ? null : level.origin().start();
        if (start == null && settings.pairs()) {
            start = game.tileset().randomMap(size, random);
        }
        return start != null && start.size().equals(size) && level.grid().size().equals(size)
                ? Optional.of(Shortening.ordered(game, start, level.grid()))
                : Optional.empty();
    }

    /** What people chose counts for more than what was accepted automatically. */
    private static int weight(Example example) {
        return example.standing() == Example.Standing.AUTO ? 1 : 3;
    }

    private static <T> T any(List<T> items, SplittableRandom random) {
        return items.get(random.nextInt(items.size()));
    }
}
