package dev.tilewright.internal.core.search;

import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.game.Goal;
import dev.tilewright.internal.core.generate.Generator;
import dev.tilewright.internal.core.generate.Model;
import dev.tilewright.internal.core.generate.Order;
import dev.tilewright.internal.core.generate.Steering;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.grid.Size;
import dev.tilewright.internal.core.level.Level;
import dev.tilewright.internal.core.solve.Mechanics;
import java.util.Objects;
import java.util.SplittableRandom;

/** The generator that needs no training: it anneals each attempt toward the goal, on the game's own metrics and weights. */
public final class SearchModel implements Model {
    public static final String NAME = "search";

    private final Game game;

    public SearchModel(Game game) {
        this.game = game;
    }

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public Game game() {
        return game;
    }

    @Override
    public Goal goal() {
        return game.goalWithCounts();
    }

    /** An attempt is a whole search, so slices are short: forty barren ones must not keep a user waiting. */
    @Override
    public int sliceSize(Steering steering) {
        Size size = steering.from().isEmpty()
                ? size(steering)
                : steering.from().get(0).size();
        return size.cells() <= 36 ? 2 : 1;
    }

    @Override
    public Generator open(String device) {
        return (order, indices) ->
                indices.stream().map(index -> attempt(order, index)).toList();
    }

    private Level attempt(Order order, long index) {
        Steering steering = order.steering();
        SplittableRandom random = order.random(index);
        Grid given = steering.start(index);
        Grid first = given != null
                ? given
                : Mechanics.of(game)
                        .sketch(size(steering), random)
                        .orElseGet(() -> game.tileset().randomMap(size(steering), random));
        // A map of our own counts as a start only where changes to it are limited.
        Grid start = given != null || steering.maxChange() < 1 ? first : null;
        Annealing annealing = new Annealing(order, first, start, random);
        Grid made = annealing.run();
        return order.attempt(index, made, start, annealing.steps());
    }

    private Size size(Steering steering) {
        return Objects.requireNonNullElse(steering.size(), game.size());
    }
}
