package dev.tilewright.internal.pipeline.edit;

import dev.tilewright.internal.core.BadInput;
import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.generate.Generator;
import dev.tilewright.internal.core.generate.Layout;
import dev.tilewright.internal.core.generate.Model;
import dev.tilewright.internal.core.generate.Order;
import dev.tilewright.internal.core.generate.Stages;
import dev.tilewright.internal.core.generate.Steering;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.grid.Lock;
import dev.tilewright.internal.core.grid.Size;
import dev.tilewright.internal.core.level.Level;
import dev.tilewright.internal.core.search.SearchModel;
import dev.tilewright.internal.core.solve.Mechanics;
import dev.tilewright.internal.models.ModelFile;
import dev.tilewright.internal.models.Models;
import dev.tilewright.internal.models.partner.Partner;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * A model's ways to fill the cells of a draft that a lock leaves free, made while a designer waits. The rest of the
 * draft may be what keeps them from being playable, so playable ones come first, and others are not held back.
 */
public record Suggestions(
        Game game, Layers layers, Lock lock, @Nullable Layout layout, long seed) {
    private static final int STARTS = 16;

    /** How long to go on for better ones once there are enough, and how long for any at all. */
    private static final Duration FOR_BETTER = Duration.ofSeconds(3);

    private static final Duration FOR_ANY = Duration.ofSeconds(15);
    private static final int ATTEMPTS_FOR_EACH = 32;

    /** The team's partner if it was trained on levels of this size, and else the shipped model that suits best. */
    public Model bestModel(ModelFile partner) {
        Size size = layers.tiles().size();
        if (layout == null
                && TeamPartner.isTrained(partner)
                && partner.manifest().sizes().contains(size)) {
            return partner.model(game);
        }
        Model best = Models.find(null, game, steering().sizeForChoice());
        try {
            Order.of(best, seed, steering(), false);
            return best;
        } catch (BadInput unsuited) {
            return layout == null ? new SearchModel(game) : best;
        }
    }

    /** Up to {@code count} judged levels, each unlike the draft and the others. */
    public List<Level> by(Model model, int count) {
        Order order = Order.of(model, seed, steering(), false);
        Stages stages = new Stages(order);
        Set<Grid> seen = new HashSet<>(Set.of(layers.tiles()));
        List<Level> found = new ArrayList<>();
        int batch = Math.min(order.sliceSize(), 2 * count);
        try (Generator generator = model.open("cpu")) {
            Instant begun = Instant.now();
            for (long next = 0; next < (long) ATTEMPTS_FOR_EACH * count && goesOn(found, count, begun); next += batch) {
                List<Long> indices =
                        LongStream.range(next, next + batch).boxed().toList();
                for (Level attempt : stages.judge(generator.attempts(order, indices))) {
                    // Repair also tidies what a model with a style makes.
                    Level level = isSound(attempt) && order.style().isEmpty()
                            ? attempt
                            : stages.repair(List.of(attempt)).get(0);
                    if (seen.add(level.grid())) {
                        found.add(level);
                    }
                }
            }
        }
        return found.stream()
                .sorted(Comparator.comparing((Level level) -> !isSound(level))
                        .thenComparing(level -> !level.meetsGoal()))
                .limit(count)
                .toList();
    }

    private boolean goesOn(List<Level> found, int count, Instant begun) {
        return found.stream().filter(this::isSound).count() < count
                && Instant.now().isBefore(begun.plus(found.size() < count ? FOR_ANY : FOR_BETTER));
    }

    private boolean isSound(Level level) {
        return level.playable() || !Mechanics.decides(game);
    }

    private Steering steering() {
        Size size = layers.tiles().size();
        int locked = Lock.cells(lock, size).cardinality();
        if (locked == size.cells()) {
            throw new BadInput("Every one of those cells is locked. Unlock some, or choose others.");
        }
        if (locked == 0) {
            return new Steering(size, Map.of(), List.of(), null, 1, layout);
        }
        SplittableRandom random = new SplittableRandom(seed);
        List<Grid> starts = IntStream.range(0, STARTS)
                .mapToObj(i -> start(i % 2 == 0, random))
                .toList();
        return new Steering(null, Map.of(), starts, lock, 1, layout);
    }

    /**
     * The draft with a rough level in its free cells. A model that edits its start would leave a good one as it is, so
     * half of the starts are {@code afresh}; the others replace only what is undecided, and so keep what joins up.
     */
    private Grid start(boolean afresh, SplittableRandom random) {
        Grid tiles = layers.tiles();
        Grid completed = layers.completed(game);
        Grid rough = Mechanics.of(game)
                .sketch(tiles.size(), random)
                .orElseGet(() -> game.tileset().randomMap(tiles.size(), random));
        return Layers.mapped(
                tiles,
                cell -> !lock.holds(cell) && (afresh || tiles.at(cell) == Partner.UNDECIDED)
                        ? rough.at(cell)
                        : completed.at(cell));
    }
}
