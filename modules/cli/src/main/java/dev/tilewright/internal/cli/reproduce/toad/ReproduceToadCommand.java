package dev.tilewright.internal.cli.reproduce.toad;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tilewright.internal.cli.ComputeOptions;
import dev.tilewright.internal.cli.reproduce.ReproduceOptions;
import dev.tilewright.internal.core.BadInput;
import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.game.Games;
import dev.tilewright.internal.core.generate.Model;
import dev.tilewright.internal.core.level.Level;
import dev.tilewright.internal.core.solve.Budget;
import dev.tilewright.internal.core.solve.Judge;
import dev.tilewright.internal.formats.LevelFiles;
import dev.tilewright.internal.formats.WholeFile;
import dev.tilewright.internal.models.Example;
import dev.tilewright.internal.models.Methods;
import dev.tilewright.internal.models.Models;
import dev.tilewright.internal.models.TrainingPlan;
import dev.tilewright.internal.models.toad.SliceClassifier;
import dev.tilewright.internal.models.toad.ToadMethod;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "toad",
        sortOptions = false,
        description =
                "A generator for each of a folder's levels, measured beside random splices; and tracks from drawn layouts.")
public final class ReproduceToadCommand implements Runnable {
    private static final int MOST_SAMPLES = 10_000;

    @Spec
    private CommandSpec spec;

    @Mixin
    private ReproduceOptions options;

    @Option(
            names = "--levels",
            paramLabel = "DIR",
            required = true,
            description = "Levels of one height, at least 16 wide.")
    private Path levelsFolder = Path.of("");

    @Option(names = "--game", paramLabel = "G", description = "The levels' game. Default: ${DEFAULT-VALUE}.")
    private String gameFlag = "mario";

    @Option(
            names = "--track",
            paramLabel = "FILE",
            description = "A kart track to learn for the layouts. Default: the shipped kart-toad.")
    private @Nullable Path track;

    @Option(names = "--samples", paramLabel = "N", description = "From each generator. Default: ${DEFAULT-VALUE}.")
    private int samples = 1000;

    @Option(names = "--steps", paramLabel = "N", description = "Updates for each model. Default: the preset's.")
    private @Nullable Long steps;

    @Mixin
    private ComputeOptions compute;

    @Override
    public void run() {
        if (samples < 1 || samples > MOST_SAMPLES) {
            throw new BadInput("--samples must be from 1 to " + MOST_SAMPLES + ".");
        }
        Game game = Games.load(gameFlag);
        Game racing = Games.load("kart");
        List<Level> levels = LevelFiles.read(levelsFolder, game);
        checkComparable(levels);
        Optional<Level> circuit = Optional.ofNullable(track)
                .map(file -> LevelFiles.read(file, racing).get(0));
        levels.forEach(level -> plan(game, level));
        circuit.ifPresent(level -> plan(racing, level));
        String device = compute.device();
        Path folder = options.folder();

        Model tracks =
                circuit.map(level -> model(racing, level)).orElseGet(() -> Models.find("kart-toad", racing, null));
        List<TrackTrial> grown = TrackTrial.all(tracks, device);
        grown.forEach(trial -> err().println("Measured " + String.join("  ", trial.row())));
        List<LevelTrial> trials = new ArrayList<>();
        for (Level level : levels) {
            LevelTrial trial = LevelTrial.of(level, model(game, level), samples, device);
            err().println("Measured " + String.join("  ", trial.scores().row(level.name())));
            trials.add(trial);
        }
        ToadReport report = new ToadReport(
                game,
                trials,
                trials.stream()
                        .map(row -> trials.stream().map(row::against).toList())
                        .toList(),
                SliceMap.of(game, trials, device),
                racing,
                grown);
        WholeFile.write(
                folder.resolve("report.html"),
                report.html(options.preset(), samples).getBytes(UTF_8));
        WholeFile.write(folder.resolve("results.jsonl"), report.records().getBytes(UTF_8));
        report.print(spec.commandLine().getOut());
        err().println("Wrote " + folder.resolve("report.html") + ".");
    }

    private void checkComparable(List<Level> levels) {
        int height = levels.get(0).grid().height();
        for (Level level : levels) {
            if (level.grid().height() != height || level.grid().width() < SliceClassifier.WIDTH) {
                throw new BadInput("Level \"" + level.name() + "\" is "
                        + level.grid().size() + ". To be compared, the levels in " + levelsFolder + " must all be "
                        + height + " high and at least " + SliceClassifier.WIDTH + " wide.");
            }
        }
    }

    /** A kept model is named after its level's tiles too, so that an edited level is learned again. */
    private Model model(Game game, Level level) {
        String name = level.name().replaceAll("[^\\w-]", "_") + "-"
                + Integer.toHexString(level.grid().hashCode());
        return options.trained(name, plan(game, level), compute, err()).model(game);
    }

    private TrainingPlan plan(Game game, Level level) {
        Methods.refusal(ToadMethod.NAME, level.grid()).ifPresent(why -> {
            throw new BadInput("Level \"" + level.name() + "\" " + why + ".");
        });
        Level judged = level.withJudgement(new Judge(game).judge(level.grid(), Budget.GENERATION));
        TrainingPlan plan = new TrainingPlan(
                ToadMethod.NAME,
                game,
                List.of(new Example(judged, Example.Standing.SEED)),
                null,
                options.preset(),
                1,
                0,
                steps,
                null);
        Methods.check(plan);
        return plan;
    }

    private PrintWriter err() {
        return spec.commandLine().getErr();
    }
}
