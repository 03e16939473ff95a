package dev.tilewright.internal.cli;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.tilewright.internal.core.BadInput;
import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.game.Games;
import dev.tilewright.internal.core.generate.Delivery;
import dev.tilewright.internal.core.generate.Generator;
import dev.tilewright.internal.core.generate.Model;
import dev.tilewright.internal.core.generate.Order;
import dev.tilewright.internal.core.generate.Selection;
import dev.tilewright.internal.core.generate.Steering;
import dev.tilewright.internal.core.level.Level;
import dev.tilewright.internal.core.solve.Mend;
import dev.tilewright.internal.models.Models;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "generate",
        sortOptions = false,
        description = "Make new levels that are playable, meet the goal and all differ.")
final class GenerateCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Option(
            names = "--game",
            paramLabel = "G",
            description = "A built-in game or a game file. --model or --from may say it instead.")
    private @Nullable String gameFlag;

    @Mixin
    private LayerOptions layers;

    @Option(
            names = "--model",
            paramLabel = "M",
            description = "A name from `tilewright models`, or a .twm file. Default: the best for the game and size.")
    private @Nullable String modelFlag;

    @Option(names = "--count", paramLabel = "N", description = "How many levels. Default: ${DEFAULT-VALUE}.")
    private int count = 10;

    @Option(
            names = "--seed",
            paramLabel = "S",
            description = "The same seed gives the same levels. Default: a new one.")
    private @Nullable Long seed;

    @Mixin
    private SteeringOptions steeringOptions;

    @Option(
            names = "--raw",
            description = "Deliver the first attempts as the model made them: judged, but not repaired or filtered.")
    private boolean raw;

    @Option(
            names = "--min-distance",
            paramLabel = "N",
            description =
                    "Tiles by which levels must differ from each other and from --from. Default: ${DEFAULT-VALUE}.")
    private int minDistance = 1;

    @Mixin
    private ComputeOptions compute;

    @Mixin
    private ServerOptions server;

    @Option(
            names = "--out",
            paramLabel = "FILE",
            description = "Where to write, in the format of its extension. Default: records on standard output.")
    private @Nullable Path out;

    @Mixin
    private LikeOptions like;

    @Override
    public Integer call() {
        if (count < 1 || minDistance < 1) {
            throw new BadInput((count < 1 ? "--count" : "--min-distance") + " must be 1 or more.");
        }
        long chosenSeed = seed == null ? Order.freshSeed() : seed;
        if (server.given()) {
            ObjectNode job = Client.object()
                    .put("count", count)
                    .put("seed", chosenSeed)
                    .put("raw", raw)
                    .put("minDistance", minDistance);
            return new RemoteWork(server.client(), gameFlag, modelFlag, layers.reading(), spec)
                    .generate(job, steeringOptions, out, like);
        }
        int threads = compute.threadsOr(Runtime.getRuntime().availableProcessors());
        Optional<Game> named = namedGame();
        Optional<Inputs> starts = steeringOptions
                .from()
                .map(List::of)
                .map(files -> Inputs.read(files, named.orElse(null), layers.reading()));
        Steering steering = steeringOptions.steering(starts.map(Inputs::levels).orElse(List.of()));
        Model model =
                Models.find(modelFlag, starts.map(Inputs::game).or(() -> named).orElse(null), steering.sizeForChoice());
        Order order = Order.of(model, chosenSeed, steering, raw).forCount(count, model);
        Game written = like.applyTo(order.game(), layers.reading());
        Output.check(out, written);

        PrintWriter err = spec.commandLine().getErr();
        Selection selection = new Selection(order, minDistance, steering.from());
        Delivery delivery;
        try (Generator generator = model.open(compute.device());
                ProgressLine progress = new ProgressLine(err, "levels")) {
            delivery = Delivery.of(
                    order,
                    generator,
                    selection,
                    count,
                    threads,
                    kept -> progress.update(kept, (double) kept / count, ""));
        }
        List<Level> levels = delivery.levels();
        if (!levels.isEmpty()) {
            Output.write(out, spec.commandLine().getOut(), written, levels, level -> edits(model, order, level));
        }
        err.println(summary(order, delivery));
        if (levels.size() < count) {
            err.println("That is fewer than the " + count + " asked for. "
                    + delivery.tally().explain(order));
            return ExitCode.FELL_SHORT;
        }
        return ExitCode.DONE;
    }

    private List<Mend.Edit> edits(Model model, Order order, Level level) {
        try (Generator generator = model.open(compute.device())) {
            return generator.edits(order, requireNonNull(level.origin()).index());
        }
    }

    private Optional<Game> namedGame() {
        return gameFlag != null
                ? Optional.of(Games.load(gameFlag))
                : Optional.ofNullable(modelFlag)
                        .flatMap(Models::file)
                        .map(file -> file.model().game());
    }

    private static String summary(Order order, Delivery delivery) {
        List<Level> levels = delivery.levels();
        String made = String.format(
                Locale.ROOT,
                "Made %,d %s%s with %s, seed %d: ",
                levels.size(),
                order.raw() ? "raw " : "",
                levels.size() == 1 ? "level" : "levels",
                order.model(),
                order.seed());
        if (order.raw()) {
            return made
                    + String.format(
                            Locale.ROOT,
                            "%,d playable, %,d meeting the goal.",
                            levels.stream().filter(Level::playable).count(),
                            levels.stream().filter(Level::meetsGoal).count());
        }
        long repaired = levels.stream()
                .filter(level -> level.origin() != null && level.origin().repairEdits() > 0)
                .count();
        return made
                + String.format(
                        Locale.ROOT,
                        "%,d attempts, %,d repaired.",
                        delivery.tally().attempts(),
                        repaired);
    }
}
