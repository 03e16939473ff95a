package dev.tilewright.internal.models;

import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.game.Games;
import dev.tilewright.internal.core.generate.Generator;
import dev.tilewright.internal.core.generate.Model;
import dev.tilewright.internal.core.generate.Order;
import dev.tilewright.internal.core.generate.Stages;
import dev.tilewright.internal.core.generate.Steering;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.level.Level;
import dev.tilewright.internal.core.solve.Budget;
import dev.tilewright.internal.core.solve.Judge;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** Small corpora, and short runs on them. */
public final class Corpora {
    public static final Game SOKOBAN = Games.load("sokoban");
    public static final List<Example> SEEDS = seeds();

    private Corpora() {}

    public static Example example(Game game, Grid grid, Example.Standing standing) {
        Level level = Level.of("example", game.name(), grid);
        return new Example(level.withJudgement(new Judge(game).judge(grid, Budget.GENERATION)), standing);
    }

    public static TrainingPlan plan(Game game, List<Example> corpus, ModelFile parent, long steps) {
        return new TrainingPlan("lm", game, corpus, parent, "quick", 1, 0, steps, null);
    }

    public static ModelFile trained(TrainingPlan plan) {
        try (Training training = Methods.train(plan, "cpu", null)) {
            return finish(training);
        }
    }

    public static ModelFile finish(Training training) {
        while (!training.done()) {
            training.step();
        }
        return ModelFile.read(training.model(), "models/test.twm");
    }

    /** The first slice, raw and judged. */
    public static List<Level> sample(Model model, Steering steering) {
        Order order = Order.of(model, 5, steering, true);
        try (Generator generator = model.open("cpu")) {
            return new Stages(order).judge(generator.slice(order, 0));
        }
    }

    private static List<Example> seeds() {
        try {
            String text =
                    Files.readString(Path.of(System.getProperty("tilewright.root"), "examples/sokoban/seeds.xsb"));
            return Pattern.compile("(?m)(^#.*\\n)+")
                    .matcher(text)
                    .results()
                    .map(rows -> example(SOKOBAN, Grid.parse(rows.group().replace(' ', '-')), Example.Standing.SEED))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
