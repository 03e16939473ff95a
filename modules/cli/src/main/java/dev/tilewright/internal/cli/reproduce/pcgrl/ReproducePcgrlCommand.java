package dev.tilewright.internal.cli.reproduce.pcgrl;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tilewright.internal.cli.ComputeOptions;
import dev.tilewright.internal.cli.reproduce.ReproduceOptions;
import dev.tilewright.internal.core.BadInput;
import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.game.Games;
import dev.tilewright.internal.formats.WholeFile;
import dev.tilewright.internal.models.Methods;
import dev.tilewright.internal.models.ModelFile;
import dev.tilewright.internal.models.Models;
import dev.tilewright.internal.models.TrainingPlan;
import dev.tilewright.internal.models.pcgrl.PcgrlMethod;
import dev.tilewright.internal.models.pcgrl.Representation;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "pcgrl",
        sortOptions = false,
        description =
                "Success against change for three games and three representations, beside a random agent and search.")
public final class ReproducePcgrlCommand implements Runnable {
    private static final int MOST_MAPS = 10_000;

    @Spec
    private CommandSpec spec;

    @Mixin
    private ReproduceOptions options;

    @Option(
            names = "--game",
            paramLabel = "G",
            description = "Only this game, built in or a file. May be repeated. Default: the paper's three.")
    private List<String> gameFlags = new ArrayList<>();

    @Option(
            names = "--models",
            paramLabel = "N",
            description = "Models for each game and representation, from seeds 1 to N. Default: ${DEFAULT-VALUE}.")
    private int models = 3;

    @Option(names = "--maps", paramLabel = "N", description = "Start maps for each model. Default: ${DEFAULT-VALUE}.")
    private int maps = 1000;

    @Option(names = "--steps", paramLabel = "N", description = "Updates for each model. Default: the preset's.")
    private @Nullable Long steps;

    @Mixin
    private ComputeOptions compute;

    @Override
    public void run() {
        if (models < 1 || maps < 1 || maps > MOST_MAPS) {
            throw new BadInput(
                    models < 1 ? "--models must be 1 or more." : "--maps must be from 1 to " + MOST_MAPS + ".");
        }
        List<Game> games = (gameFlags.isEmpty() ? PcgrlPaper.GAMES : gameFlags)
                .stream().distinct().map(Games::load).toList();
        games.forEach(game -> Methods.check(plan(game, Representation.WIDE, 1)));
        String device = compute.device();
        Path folder = options.folder();
        PcgrlReport report = new PcgrlReport(options.preset(), models, maps);
        for (Game game : games) {
            PcgrlTrials trials = new PcgrlTrials(game, maps, device);
            Map<String, List<PcgrlTrial>> byAgent = new LinkedHashMap<>();
            for (Representation representation : Representation.values()) {
                byAgent.put(
                        representation.toString(),
                        IntStream.rangeClosed(1, models)
                                .mapToObj(seed -> trials.ofModel(model(game, representation, seed)))
                                .toList());
            }
            byAgent.put(
                    PcgrlReport.RANDOM,
                    Stream.of(Representation.values()).map(trials::ofRandom).toList());
            byAgent.put(Models.SEARCH, List.of(trials.ofSearch()));
            report.add(game, byAgent);
            err().println("Measured " + game.name() + ".");
        }
        WholeFile.write(folder.resolve("report.html"), report.html().getBytes(UTF_8));
        WholeFile.write(folder.resolve("results.jsonl"), report.records().getBytes(UTF_8));
        report.print(spec.commandLine().getOut());
        err().println("Wrote " + folder.resolve("report.html") + ".");
    }

    /** The shipped models are those of seed 1, so they need not be trained again. */
    private ModelFile model(Game game, Representation representation, int seed) {
        String name = game.name() + "-pcgrl" + (representation == Representation.WIDE ? "" : "-" + representation);
        if (seed == 1
                && steps == null
                && options.preset().equals(TrainingPlan.QUICK)
                && Models.shipped().contains(name)) {
            ModelFile shipped = Models.file(name).orElseThrow();
            if (shipped.manifest().rules().equals(game.source())) {
                return shipped;
            }
        }
        return options.trained(name, plan(game, representation, seed), compute, err());
    }

    private TrainingPlan plan(Game game, Representation representation, int seed) {
        return new TrainingPlan(
                PcgrlMethod.NAME,
                game,
                List.of(),
                null,
                options.preset(),
                seed,
                0,
                steps,
                null,
                representation.toString());
    }

    private PrintWriter err() {
        return spec.commandLine().getErr();
    }
}
