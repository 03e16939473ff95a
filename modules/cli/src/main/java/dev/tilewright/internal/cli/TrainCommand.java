package dev.tilewright.internal.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.tilewright.internal.core.BadInput;
import dev.tilewright.internal.core.level.Editing;
import dev.tilewright.internal.formats.WholeFile;
import dev.tilewright.internal.models.Example;
import dev.tilewright.internal.models.Methods;
import dev.tilewright.internal.models.ModelFile;
import dev.tilewright.internal.models.Models;
import dev.tilewright.internal.models.TrainingPlan;
import dev.tilewright.internal.models.partner.PartnerMethod;
import dev.tilewright.internal.models.pcgpt.PcgptMethod;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "train",
        sortOptions = false,
        description = "Train a model. If it is stopped, the same command resumes.")
final class TrainCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Parameters(
            index = "0",
            paramLabel = "METHOD",
            description =
                    "lm: a transformer that learns from example levels. pcgrl: an agent that learns from the rules alone. pcgpt: a transformer that learns from a teacher's edits. toad: a GAN that learns the style of one level. partner: a network that adds to a designer's room in turns.")
    private String method = "";

    @Parameters(index = "1..*", paramLabel = "FILE", description = "Example levels; for pcgpt also .avro datasets.")
    private List<Path> files = new ArrayList<>();

    @Option(
            names = "--game",
            paramLabel = "G",
            description = "A built-in game or a game file, where the files do not say it.")
    private @Nullable String gameFlag;

    @Mixin
    private LayerOptions layers;

    @Option(names = "--out", paramLabel = "FILE.twm", required = true, description = "Where to write the model.")
    private Path out = Path.of("");

    @Option(
            names = "--model",
            paramLabel = "M",
            description =
                    "A shipped name or a .twm file to start from. For pcgpt, the teacher: a pcgrl or pcgpt model, or search.")
    private @Nullable String modelFlag;

    @Option(names = "--preset", paramLabel = "quick|paper", description = "Default: ${DEFAULT-VALUE}.")
    private String preset = TrainingPlan.QUICK;

    @Option(
            names = "--representation",
            paramLabel = "narrow|turtle|wide",
            description = "How a pcgrl agent edits. Default: wide.")
    private @Nullable String representation;

    @Option(names = "--minutes", paramLabel = "N", description = "Train for this long.")
    private @Nullable Double minutes;

    @Option(
            names = "--steps",
            paramLabel = "N",
            description = "Train for this many updates. Default: to suit the method and the examples.")
    private @Nullable Long steps;

    @Option(names = "--seed", paramLabel = "S", description = "Default: ${DEFAULT-VALUE}.")
    private long seed = 1;

    @Mixin
    private ComputeOptions compute;

    @Mixin
    private ServerOptions server;

    @Override
    public void run() {
        Methods.checkName(method);
        if (!out.toString().toLowerCase(Locale.ROOT).endsWith(".twm")) {
            throw new BadInput("--out " + out + " is not a model's name. End it in .twm.");
        }
        WholeFile.checkWritable(out);
        List<Path> datasetFiles = takeDatasets();
        if (server.given()) {
            ObjectNode job = Client.object()
                    .put("method", method)
                    .put("preset", preset)
                    .put("representation", representation)
                    .put("seed", seed)
                    .put("steps", steps)
                    .put("minutes", minutes);
            new RemoteWork(server.client(), gameFlag, modelFlag, layers.reading(), spec).train(job, files, out);
            return;
        }
        String device = compute.device();
        int threads = compute.threadsOr(1);
        boolean taught = method.equals(PcgptMethod.NAME);
        ModelFile parent = modelFlag == null ? null : Models.file(modelFlag).orElse(null);
        if (parent == null && modelFlag != null && !taught) {
            throw new BadInput(modelFlag + " has no weights to start from. Leave out --model.");
        }
        Datasets datasets = new Datasets(datasetFiles);
        Inputs inputs = inputs(parent, datasets);
        PrintWriter err = spec.commandLine().getErr();
        Duration time = minutes == null ? null : Duration.ofMillis((long) (minutes * 60_000));
        List<Example> corpus = TrainingSet.of(inputs, method, err);
        List<Editing> dataset = datasets.of(inputs.game());
        if (taught && modelFlag == null && dataset.isEmpty()) {
            parent = PcgptMethod.usualTeacher(inputs.game(), inputs.levels()).orElse(null);
        }
        TrainingPlan plan = new TrainingPlan(
                method, inputs.game(), corpus, parent, preset, seed, 0, steps, time, representation, dataset);
        Methods.check(plan);
        err.println("Training " + method + " on " + material(plan) + ".");
        new TrainingRun(plan, out, err).finish(device, threads);
        String use = method.equals(PartnerMethod.NAME)
                ? "Let it play a turn with `tilewright suggest FILE"
                : "Make levels with `tilewright generate";
        err.println("Wrote " + out + ". " + use + " --model " + out + "`.");
    }

    /** Takes the datasets out of the files, which leaves the levels. */
    private List<Path> takeDatasets() {
        List<Path> datasets = files.stream().filter(Datasets::isOne).toList();
        if (!datasets.isEmpty() && !method.equals(PcgptMethod.NAME)) {
            throw new BadInput(
                    datasets.get(0) + " is a dataset of trajectories, which only `train pcgpt` learns from.");
        }
        if (!datasets.isEmpty() && server.given()) {
            throw new BadInput("A server collects its own dataset. Leave out " + datasets.get(0) + ", or --server.");
        }
        files.removeAll(datasets);
        return datasets;
    }

    private static String material(TrainingPlan plan) {
        String game = plan.game().name();
        if (!plan.dataset().isEmpty()) {
            return String.format("%,d %s trajectories", plan.dataset().size(), game);
        }
        if (plan.method().equals(PcgptMethod.NAME)) {
            return game + " trajectories from "
                    + (plan.parent() == null ? Models.SEARCH : plan.parent().name());
        }
        return plan.corpus().isEmpty()
                ? "the rules of " + game
                : String.format("%,d %s levels", plan.corpus().size(), game);
    }

    private Inputs inputs(@Nullable ModelFile parent, Datasets datasets) {
        if (gameFlag == null && parent == null) {
            gameFlag = datasets.game().orElse(null);
        }
        if (gameFlag == null && parent != null) {
            return Inputs.read(files, parent.model().game(), layers.reading());
        }
        if (gameFlag == null && files.isEmpty()) {
            throw new BadInput(
                    "There is nothing to train on. Name a file of example levels, or for pcgrl and pcgpt a --game.");
        }
        return Inputs.read(files, gameFlag, layers.reading());
    }
}
