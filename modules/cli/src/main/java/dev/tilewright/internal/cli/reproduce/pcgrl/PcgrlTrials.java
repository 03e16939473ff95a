package dev.tilewright.internal.cli.reproduce.pcgrl;

import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.generate.Delivery;
import dev.tilewright.internal.core.generate.Generator;
import dev.tilewright.internal.core.generate.Model;
import dev.tilewright.internal.core.generate.Order;
import dev.tilewright.internal.core.generate.Selection;
import dev.tilewright.internal.core.generate.Stages;
import dev.tilewright.internal.core.generate.Steering;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.level.Level;
import dev.tilewright.internal.models.ModelFile;
import dev.tilewright.internal.models.Models;
import dev.tilewright.internal.models.pcgrl.Played;
import dev.tilewright.internal.models.pcgrl.RandomAgent;
import dev.tilewright.internal.models.pcgrl.Representation;
import dev.tilewright.internal.models.pcgrl.Rollouts;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Tries agents on one game, all on the same start maps, which no training has seen. */
record PcgrlTrials(Game game, int maps, String device) {
    /** Search runs afresh for each change limit, so it gets only as many maps as the paper gave each model. */
    static final int SEARCH_MAPS = 40;

    private static final long SEED = 2020;

    PcgrlTrial ofModel(ModelFile file) {
        Order order = Order.of(file.model(game), SEED, Steering.NONE, true);
        List<Played> episodes = new ArrayList<>();
        try (Rollouts rollouts = new Rollouts(file, device)) {
            for (long slice = 0; episodes.size() < maps; slice++) {
                episodes.addAll(rollouts.slice(order, slice));
            }
        }
        return of(order, episodes.subList(0, maps));
    }

    PcgrlTrial ofRandom(Representation representation) {
        Order order = new Order(game, PcgrlReport.RANDOM, SEED, Steering.NONE, game.goalWithCounts(), true, 1);
        RandomAgent agent = new RandomAgent(game, representation);
        return of(
                order,
                IntStream.range(0, maps)
                        .mapToObj(index -> agent.play(order, index))
                        .toList());
    }

    PcgrlTrial ofSearch() {
        List<Level> unlimited = searched(100);
        return PcgrlTrial.of(
                unlimited,
                limit -> (limit == 100 ? unlimited : searched(limit))
                        .stream().filter(Level::meetsGoal).count());
    }

    /** An agent is not told its limit, so one run at 100% shows what it would have done under each. */
    private PcgrlTrial of(Order order, List<Played> episodes) {
        List<Level> levels = new Stages(order)
                .judge(IntStream.range(0, maps)
                        .mapToObj(i -> episodes.get(i).attempt(order, i))
                        .toList());
        return PcgrlTrial.of(
                levels,
                limit -> IntStream.range(0, maps)
                        .filter(i ->
                                levels.get(i).meetsGoal() && episodes.get(i).keptWithin(share(limit)))
                        .count());
    }

    private List<Level> searched(int limit) {
        Model search = Models.find(Models.SEARCH, game, null);
        Order plain = Order.of(search, SEED, Steering.NONE, true);
        List<Grid> starts = IntStream.range(0, Math.min(maps, SEARCH_MAPS))
                .mapToObj(index -> game.tileset().randomMap(game.size(), plain.random(index)))
                .toList();
        Order order = Order.of(search, SEED, new Steering(null, Map.of(), starts, null, share(limit)), true);
        try (Generator generator = search.open(device)) {
            return Delivery.of(order, generator, new Selection(order, 1, List.of()), starts.size(), 1, kept -> {})
                    .levels();
        }
    }

    /** A limit of 0% still allows one change, as in the paper. */
    private static double share(int limit) {
        return Math.max(Double.MIN_NORMAL, limit / 100.0);
    }
}
