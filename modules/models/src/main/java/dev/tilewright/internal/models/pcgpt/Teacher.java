package dev.tilewright.internal.models.pcgpt;

import static java.util.Objects.requireNonNull;

import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.game.Range;
import dev.tilewright.internal.core.generate.Generator;
import dev.tilewright.internal.core.generate.Order;
import dev.tilewright.internal.core.generate.Stages;
import dev.tilewright.internal.core.level.Editing;
import dev.tilewright.internal.core.level.Level;
import dev.tilewright.internal.models.pcgrl.EpisodeGenerator;
import dev.tilewright.internal.models.pcgrl.Played;
import dev.tilewright.internal.models.pcgrl.Turn;
import java.util.List;
import java.util.Optional;

/** Gets trajectories out of a generator: a pcgrl or pcgpt model, or search. */
public final class Teacher {
    private Teacher() {}

    /** The trajectories of an order's first slice. An attempt that never came to a good level gives none. */
    public static List<Editing> demonstrate(Generator teacher, Order order) {
        if (teacher instanceof EpisodeGenerator player) {
            return player.episodes(order, order.indices(0)).stream()
                    .flatMap(episode -> bestPart(order.game(), episode).stream())
                    .toList();
        }
        return new Stages(order)
                .judge(teacher.slice(order, 0)).stream()
                        .filter(Level::meetsGoal)
                        .map(level -> Shortening.toNeeded(order.game(), order.goal(), whole(level)))
                        .toList();
    }

    private static Editing whole(Level searched) {
        return Editing.between(requireNonNull(requireNonNull(searched.origin()).start()), searched.grid());
    }

    /** An episode up to the map that came nearest to its lengths, among those that meet the rest of its goal. */
    private static Optional<Editing> bestPart(Game game, Played episode) {
        List<Turn> changes = episode.turns().stream().filter(Turn::changed).toList();
        int best = episode.reached() ? changes.size() : 0;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < changes.size() && !episode.reached(); i++) {
            double miss = miss(game, changes.get(i).metrics(), episode.wanted());
            if (miss < least) {
                least = miss;
                best = i + 1;
            }
        }
        return best == 0
                ? Optional.empty()
                : Optional.of(new Editing(episode.start(), episode.edits(game).subList(0, best)));
    }

    private static double miss(Game game, List<Integer> metrics, List<Range> wanted) {
        double miss = 0;
        for (int i = 0; i < metrics.size(); i++) {
            int distance = wanted.get(i).distance(metrics.get(i));
            if (game.metrics().get(i).longer() ? metrics.get(i) <= 0 : distance > 0) {
                return Double.POSITIVE_INFINITY;
            }
            miss += distance;
        }
        return miss;
    }
}
