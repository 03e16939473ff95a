package dev.tilewright;

import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.game.Games;
import dev.tilewright.internal.core.generate.Delivery;
import dev.tilewright.internal.core.generate.Generator;
import dev.tilewright.internal.core.generate.Model;
import dev.tilewright.internal.core.generate.Order;
import dev.tilewright.internal.core.generate.Selection;
import dev.tilewright.internal.core.generate.Steering;
import dev.tilewright.internal.core.repair.Repairer;
import dev.tilewright.internal.core.solve.Budget;
import dev.tilewright.internal.core.solve.Judge;
import dev.tilewright.internal.formats.LevelFiles;
import dev.tilewright.internal.models.Models;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Generates, checks and repairs one game's levels in this process. Immutable, and safe for several threads. Any method
 * may throw {@link TilewrightException}.
 */
public final class Tilewright {
    private static final Duration USUAL_LIMIT = Duration.ofSeconds(10);

    private final Game game;
    private final @Nullable Model model;

    private Tilewright(Game game, @Nullable Model model) {
        this.game = game;
        this.model = model;
    }

    /** A built-in game or a game file. Each request goes to the best shipped model for its size. */
    public static Tilewright forGame(String nameOrPath) {
        return TilewrightException.around(() -> new Tilewright(Games.load(nameOrPath), null));
    }

    /** A shipped model or a {@code .twm} file, with the game that it learned. */
    public static Tilewright forModel(String nameOrPath) {
        Model found = TilewrightException.around(() -> Models.find(nameOrPath, null, null));
        return new Tilewright(found.game(), found);
    }

    /** The same game, with {@code search}, a shipped model or a {@code .twm} file. */
    public Tilewright withModel(String nameOrPath) {
        return TilewrightException.around(() -> new Tilewright(game, Models.find(nameOrPath, game, null)));
    }

    /** Gives the levels that {@code tilewright generate} would. The first use of a network loads PyTorch. */
    public Batch generate(Request request) {
        return TilewrightException.around(() -> {
            Steering steering = request.steering(request.from.stream()
                    .map(level -> conformed(level).inner.grid())
                    .toList());
            Model chosen = model != null ? model : Models.find(null, game, steering.sizeForChoice());
            long seed = request.seed != null ? request.seed : Order.freshSeed();
            Order order = Order.of(chosen, seed, steering, request.raw).forCount(request.count, chosen);
            Selection selection = new Selection(order, request.minDistance, steering.from());
            try (Generator generator = chosen.open("cpu")) {
                Delivery made = Delivery.of(order, generator, selection, request.count, request.threads, kept -> {});
                return new Batch(
                        made.levels().stream().map(Level::new).toList(),
                        seed,
                        made.tally().attempts(),
                        made.levels().size() < request.count ? made.tally().explain(order) : null);
            }
        });
    }

    /** The level with its verdict, solution and metrics. After ten seconds its verdict is unknown. */
    public Level check(Level level) {
        return check(level, USUAL_LIMIT);
    }

    /** As {@link #check(Level)}, with another time limit. */
    public Level check(Level level, Duration limit) {
        return TilewrightException.around(
                () -> new Level(new Judge(game).afresh(conformed(level).inner, Budget.ofTime(limit))));
    }

    /** The level made playable by changing at most so many tiles, if a way is found. A playable one keeps its tiles. */
    public Optional<Level> repair(Level level, int maxEdits) {
        if (maxEdits < 0) {
            throw new TilewrightException("maxEdits must be 0 or more, not " + maxEdits + ".");
        }
        Level mended = TilewrightException.around(
                () -> new Level(new Repairer(game).repair(check(level).inner, null, maxEdits)));
        return Optional.of(mended).filter(result -> result.verdict() == Verdict.PLAYABLE);
    }

    /** Reads a file or folder in any format that the commands read. */
    public List<Level> read(Path path) {
        return TilewrightException.around(
                () -> LevelFiles.read(path, game).stream().map(Level::new).toList());
    }

    /** Writes the format that the file's extension names. The file appears whole or not at all. */
    public void write(Path file, List<Level> levels) {
        if (levels.isEmpty()) {
            throw new TilewrightException(file + ": there are no levels to write. Give at least one.");
        }
        TilewrightException.around(() -> {
            LevelFiles.write(
                    file,
                    game,
                    levels.stream().map(level -> conformed(level).inner).toList());
            return file;
        });
    }

    private Level conformed(Level level) {
        return new Level(LevelFiles.conform(level.inner, game));
    }
}
