package dev.tilewright.internal.cli.reproduce.partner;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tilewright.internal.cli.ComputeOptions;
import dev.tilewright.internal.cli.reproduce.ReproduceOptions;
import dev.tilewright.internal.core.BadInput;
import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.game.Games;
import dev.tilewright.internal.core.generate.Generator;
import dev.tilewright.internal.core.generate.Model;
import dev.tilewright.internal.core.generate.Order;
import dev.tilewright.internal.core.generate.Steering;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.level.Level;
import dev.tilewright.internal.formats.LevelFiles;
import dev.tilewright.internal.formats.WholeFile;
import dev.tilewright.internal.models.Example;
import dev.tilewright.internal.models.Methods;
import dev.tilewright.internal.models.ModelFile;
import dev.tilewright.internal.models.Models;
import dev.tilewright.internal.models.Training;
import dev.tilewright.internal.models.TrainingPlan;
import dev.tilewright.internal.models.partner.Agent;
import dev.tilewright.internal.models.partner.Experiment;
import dev.tilewright.internal.models.partner.PartnerMethod;
import dev.tilewright.internal.models.partner.Scores;
import dev.tilewright.internal.models.partner.Way;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "partner",
        sortOptions = false,
        description = "Transfer, scratch and supervised agents on three kinds of turn, made from dungeon rooms.")
public final class ReproducePartnerCommand implements Runnable {
    private static final int FEWEST_ROOMS = 10;
    private static final int SOURCE_LEVELS = 16;

    @Spec
    private CommandSpec spec;

    @Mixin
    private ReproduceOptions options;

    @Option(
            names = "--levels",
            paramLabel = "DIR",
            required = true,
            description = "Dungeons or rooms. The paper's are The Legend of Zelda's, from the Video Game Level Corpus.")
    private Path levelsFolder = Path.of("");

    @Option(names = "--seeds", paramLabel = "N", description = "Run seeds 1 to N. Default: ${DEFAULT-VALUE}.")
    private int seeds = 3;

    @Option(names = "--steps", paramLabel = "N", description = "Updates for each model. Default: the preset's.")
    private @Nullable Long steps;

    @Mixin
    private ComputeOptions compute;

    @Override
    public void run() {
        if (seeds < 1) {
            throw new BadInput("--seeds must be 1 or more, not " + seeds + ".");
        }
        List<Level> levels = read();
        List<Grid> rooms = levels.stream().map(Level::grid).toList();
        Methods.check(plan(game(), rooms, null, 1));
        Path folder = options.folder();
        ModelFile source = source();
        List<Trial> trials = new ArrayList<>();
        for (int seed = 1; seed <= seeds; seed++) {
            for (Way way : Way.PAPER) {
                trials.add(trial(new Experiment(game(), rooms, way, seed), way, seed, source));
            }
        }
        Table filling = HeldOut.of(levels).map(this::filling).orElse(null);
        PartnerReport report = new PartnerReport(game(), trials, filling);
        WholeFile.write(
                folder.resolve("report.html"), report.html(options.preset()).getBytes(UTF_8));
        WholeFile.write(folder.resolve("results.jsonl"), report.records().getBytes(UTF_8));
        report.print(spec.commandLine().getOut());
        err().println("Wrote " + folder.resolve("report.html") + ".");
    }

    /** The paper's networks take one size. */
    private List<Level> read() {
        List<Level> all = LevelFiles.read(levelsFolder, game());
        List<Level> levels = all.stream()
                .filter(level -> level.grid().size().equals(game().size()))
                .toList();
        long different = levels.stream().map(Level::grid).distinct().count();
        if (different < FEWEST_ROOMS) {
            throw new BadInput(levelsFolder + " holds " + different + " different rooms of " + game().size()
                    + ", and a tenth of them is held out for testing. Give at least " + FEWEST_ROOMS + ".");
        }
        if (levels.size() < all.size()) {
            err().println("Left out " + (all.size() - levels.size()) + " rooms that are not " + game().size() + ".");
        }
        return levels;
    }

    /** Its platformer levels come from {@code search}, so that the command needs no other files. */
    private ModelFile source() {
        Game platformer = Games.load("mario");
        Model search = Models.find(Models.SEARCH, platformer, null);
        List<Grid> levels;
        try (Generator generator = search.open("cpu")) {
            List<Long> indices = LongStream.range(0, SOURCE_LEVELS).boxed().toList();
            levels = generator.attempts(Order.of(search, 1, Steering.NONE, true), indices).stream()
                    .map(Level::grid)
                    .toList();
        }
        return trained("source", plan(platformer, levels, null, 1), Experiment::trainSource);
    }

    private Trial trial(Experiment experiment, Way way, int seed, ModelFile source) {
        Map<Agent, Scores> byAgent = new EnumMap<>(Agent.class);
        for (Agent agent : Agent.values()) {
            TrainingPlan plan = plan(game(), experiment.trainingRooms(), agent == Agent.TRANSFER ? source : null, seed);
            ModelFile model = trained(Trial.label(way) + "-" + Trial.label(agent), plan, experiment.trainer(agent));
            byAgent.put(agent, experiment.score(model));
        }
        return new Trial(way, seed, experiment, byAgent);
    }

    private Table filling(HeldOut dungeon) {
        return dungeon.filledBy(trained("partner", plan(game(), dungeon.others(), null, 1), Methods::train), game());
    }

    /** A file is named for its levels too, so that a run on other levels does not take it up. */
    private ModelFile trained(String name, TrainingPlan plan, Training.Starter starter) {
        List<Grid> levels =
                plan.corpus().stream().map(example -> example.level().grid()).toList();
        return options.trained("%s-%08x".formatted(name, levels.hashCode()), plan, starter, compute, err());
    }

    private TrainingPlan plan(Game of, List<Grid> levels, @Nullable ModelFile parent, int seed) {
        List<Example> corpus = levels.stream()
                .map(grid -> new Example(Level.of("example", of.name(), grid), Example.Standing.AUTO))
                .toList();
        return new TrainingPlan(PartnerMethod.NAME, of, corpus, parent, options.preset(), seed, 0, steps, null);
    }

    private PrintWriter err() {
        return spec.commandLine().getErr();
    }

    private static Game game() {
        return Games.load("dungeon");
    }
}
