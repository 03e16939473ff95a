package dev.tilewright.internal.cli;

import dev.tilewright.events.JobKind;
import dev.tilewright.events.JobSpec;
import dev.tilewright.internal.core.BadInput;
import dev.tilewright.internal.core.corpus.NoveltyIndex;
import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.game.Games;
import dev.tilewright.internal.core.generate.Steering;
import dev.tilewright.internal.core.grid.Size;
import dev.tilewright.internal.core.level.Level;
import dev.tilewright.internal.events.OrderWire;
import dev.tilewright.internal.events.Topics;
import dev.tilewright.internal.models.Example;
import dev.tilewright.internal.models.ModelFile;
import dev.tilewright.internal.models.Models;
import dev.tilewright.internal.pipeline.Crew;
import dev.tilewright.internal.pipeline.jobs.Proposal;
import dev.tilewright.internal.pipeline.jobs.Stored;
import dev.tilewright.internal.server.ServerSettings;
import dev.tilewright.internal.store.Database;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "bootstrap",
        sortOptions = false,
        description =
                "Grow a few levels into many, in rounds of train, generate, solve, repair and accept. If it is stopped, the same command resumes.")
final class BootstrapCommand implements Callable<Integer> {
    enum Review {
        AUTO,
        HUMAN
    }

    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "FILE", description = "Seed levels. With none, --game says what to make.")
    private List<Path> files = new ArrayList<>();

    @Option(
            names = "--out",
            paramLabel = "DIR",
            required = true,
            description = "The folder for the levels, their picture, the model and the report.")
    private Path out = Path.of("");

    @Option(
            names = "--game",
            paramLabel = "G",
            description = "A built-in game or a game file, where the seeds do not say it.")
    private @Nullable String gameFlag;

    @Mixin
    private LayerOptions layers;

    @Option(
            names = "--rounds",
            paramLabel = "N",
            description = "Raise it to go on from a finished run. Default: ${DEFAULT-VALUE}.")
    private int rounds = 8;

    @Option(
            names = "--per-round",
            paramLabel = "N",
            description = "Levels to accept in each round. Default: 100, or 12 with human review.")
    private @Nullable Integer perRound;

    @Option(
            names = "--review",
            paramLabel = "auto|human",
            description = "With human, prints a link and waits for people. Default: auto.")
    private Review review = Review.AUTO;

    @Option(
            names = "--model",
            paramLabel = "M",
            description =
                    "A shipped name or a .twm file to start from. Default: a new model, or search if there are no seeds.")
    private @Nullable String modelFlag;

    @Option(
            names = "--method",
            paramLabel = "lm|pcgrl|pcgpt|toad",
            description = "What each round trains. Default: that of --model; toad for one seed or large ones; else lm.")
    private @Nullable String method;

    @Mixin
    private TargetOptions targets;

    @Option(names = "--size", paramLabel = "WxH", description = "Make levels of this size only.")
    private @Nullable String size;

    @Option(
            names = "--min-distance",
            paramLabel = "N",
            description = "Tiles by which a level must differ from all others. Default: ${DEFAULT-VALUE}.")
    private int minDistance = NoveltyIndex.NOVEL;

    @Option(
            names = "--steps",
            paramLabel = "N",
            description = "Training steps in each round. Default: to suit the corpus.")
    private @Nullable Integer steps;

    @Option(
            names = "--freeze-corpus",
            description = "Train on the seeds alone in every round, to see what the loop adds.")
    private boolean freezeCorpus;

    @Option(names = "--seed", paramLabel = "S", description = "Default: ${DEFAULT-VALUE}.")
    private long seed = 1;

    @Option(
            names = "--data",
            paramLabel = "DIR",
            description = "Where the database and Kafka's log are kept. Default: data, inside --out.")
    private @Nullable Path data;

    @Option(
            names = "--port",
            paramLabel = "P",
            converter = Ports.class,
            description = "Serve /metrics and the studio on this port, on loopback.")
    private @Nullable Integer port;

    @Option(
            names = "--kafka-port",
            paramLabel = "P",
            converter = Ports.class,
            description = "The broker's port, on loopback. Default: any free one.")
    private int kafkaPort;

    @Override
    public Integer call() {
        PrintWriter err = spec.commandLine().getErr();
        Proposal proposal = propose(err);
        BootstrapFolder results = new BootstrapFolder(out, proposal.game(), files);
        try (DataFolder folder = DataFolder.open(data == null ? out.resolve("data") : data);
                Database database = Database.open(folder.database());
                Node node = new Node(database)) {
            BootstrapRun run = BootstrapRun.open(database, results, proposal, err);
            if (!run.over()) {
                try (Interruption unused = new Interruption(() -> stop(node, run))) {
                    start(node, folder, err);
                    run.watch(node);
                }
            }
            return run.finish();
        }
    }

    private Proposal propose(PrintWriter err) {
        ModelFile model = modelFlag == null ? null : Models.file(modelFlag).orElse(null);
        Game named = gameFlag != null
                ? Games.load(gameFlag)
                : model == null ? null : model.model().game();
        if (files.isEmpty() && named == null) {
            throw new BadInput("There is nothing to start from. Name a file of seed levels, or a --game.");
        }
        Inputs inputs = Inputs.read(
                files, named, layers.reading().skipping(fault -> err.println("Left out " + fault.getMessage())));
        boolean human = review == Review.HUMAN;
        JobSpec job = Stored.newSpec(JobKind.BOOTSTRAP)
                .setModel(modelFlag)
                .setMethod(method)
                .setCount(perRound == null ? Proposal.perRound(human) : perRound)
                .setRounds(rounds)
                .setSeed(seed)
                .setSteering(OrderWire.record(
                        new Steering(size == null ? null : Size.parse(size), targets.targets(), List.of(), null, 1)))
                .setMinDistance(minDistance)
                .setHumanShare(human ? 1 : 0)
                .setSteps(steps)
                .setFreezeCorpus(freezeCorpus)
                .build();
        job.setMethod(Proposal.method(job, model, inputs.levels()));
        List<Level> seeds = TrainingSet.of(inputs, job.getMethod(), err).stream()
                .map(Example::level)
                .toList();
        return Proposal.of(job, inputs.game(), model, seeds);
    }

    private void start(Node node, DataFolder folder, PrintWriter err) {
        Broker broker = new Broker.Embedded(folder.kafka(), kafkaPort, Topics.DEFAULT_PREFIX);
        if (port == null && review == Review.AUTO) {
            node.start(broker, Crew.whole(), folder, null);
            return;
        }
        StudioLink link = StudioLink.of(folder.path());
        ServerSettings server =
                new ServerSettings(StudioLink.LOOPBACK, port == null ? 0 : port, null, link.token(), Set.of());
        int bound = node.start(broker, Crew.whole(), folder, server).orElseThrow();
        err.println(
                review == Review.HUMAN ? "Review the levels here:" : "Watch it here; Prometheus can read /metrics:");
        spec.commandLine().getOut().println(link.to(server, bound, review == Review.HUMAN ? "review" : null));
    }

    private static void stop(Node node, BootstrapRun run) {
        run.say("Stopping. Nothing is lost: the same command resumes.");
        node.close();
    }
}
