package dev.tilewright.internal.cli.reproduce.pcgpt;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tilewright.internal.cli.ComputeOptions;
import dev.tilewright.internal.cli.Datasets;
import dev.tilewright.internal.cli.reproduce.ReproduceOptions;
import dev.tilewright.internal.core.BadInput;
import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.game.Games;
import dev.tilewright.internal.core.generate.Model;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.level.Editing;
import dev.tilewright.internal.formats.WholeFile;
import dev.tilewright.internal.models.ModelFile;
import dev.tilewright.internal.models.Models;
import dev.tilewright.internal.models.TrainingPlan;
import dev.tilewright.internal.models.pcgpt.PcgptMethod;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "pcgpt",
        sortOptions = false,
        description =
                "Sokoban: success against change, and the paper's Table 1, beside the best of three PCGRL agents.")
public final class ReproducePcgptCommand implements Runnable {
    private static final int MOST_MAPS = 10_000;
    private static final String NAME = "sokoban-pcgpt";

    @Spec
    private CommandSpec spec;

    @Mixin
    private ReproduceOptions options;

    @Option(
            names = "--model",
            paramLabel = "M",
            description = "Measure this pcgpt model, such as sokoban-pcgpt, and train none.")
    private @Nullable String modelFlag;

    @Option(
            names = "--maps",
            paramLabel = "N",
            description = "Start maps in each of the ten groups. Default: ${DEFAULT-VALUE}.")
    private int maps = 1000;

    @Option(names = "--steps", paramLabel = "N", description = "Updates to train for. Default: the preset's.")
    private @Nullable Long steps;

    @Mixin
    private ComputeOptions compute;

    @Override
    public void run() {
        if (maps < 1 || maps > MOST_MAPS) {
            throw new BadInput("--maps must be from 1 to " + MOST_MAPS + ".");
        }
        if (modelFlag != null && (steps != null || !options.preset().equals(TrainingPlan.QUICK))) {
            throw new BadInput("--model is trained already. Leave it out, or --steps and --preset.");
        }
        Game game = Games.load("sokoban");
        Path folder = options.folder();
        String source = modelFlag == null ? train(game).toString() : modelFlag;
        ModelFile model = Models.file(source)
                .filter(file -> file.manifest().method().equals(PcgptMethod.NAME))
                .orElseThrow(() -> new BadInput(source + " is not a pcgpt model. Name one, or leave out --model."));
        List<Grid> dataset = dataset(source, game);
        Trial ours = measure(model.model(game), dataset);
        List<Trial> agents = Stream.of("", "-narrow", "-turtle")
                .map(kind -> measure(
                        Models.file("sokoban-pcgrl" + kind).orElseThrow().model(game), List.of()))
                .toList();
        PcgptReport report = new PcgptReport(game, maps, ours, agents);
        WholeFile.write(folder.resolve("report.html"), report.html().getBytes(UTF_8));
        WholeFile.write(folder.resolve("results.jsonl"), report.records().getBytes(UTF_8));
        WholeFile.write(folder.resolve("sheet.png"), report.sheet());
        report.print(spec.commandLine().getOut());
        err().println("Wrote " + folder.resolve("report.html") + ".");
    }

    private Path train(Game game) {
        ModelFile teacher = PcgptMethod.usualTeacher(game, List.of()).orElseThrow();
        TrainingPlan plan =
                new TrainingPlan(PcgptMethod.NAME, game, List.of(), teacher, options.preset(), 1, 0, steps, null);
        options.trained(NAME, plan, compute, err());
        return options.modelFile(NAME, plan);
    }

    /** The levels that the model learned from, if its dataset lies beside it. */
    private List<Grid> dataset(String model, Game game) {
        Path file = Datasets.beside(Path.of(model));
        return Models.shipped().contains(model) || !Files.exists(file)
                ? List.of()
                : new Datasets(List.of(file))
                        .of(game).stream().map(Editing::end).toList();
    }

    private Trial measure(Model model, List<Grid> dataset) {
        Trial trial = Trial.of(model, compute.device(), maps, dataset);
        err().println("Measured " + model.name() + ".");
        return trial;
    }

    private PrintWriter err() {
        return spec.commandLine().getErr();
    }
}
