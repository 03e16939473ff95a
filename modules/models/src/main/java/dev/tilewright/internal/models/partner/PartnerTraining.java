package dev.tilewright.internal.models.partner;

import ai.djl.ndarray.NDArray;
import ai.djl.ndarray.NDManager;
import dev.tilewright.internal.core.game.Tileset;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.grid.Size;
import dev.tilewright.internal.models.Checkpoint;
import dev.tilewright.internal.models.Manifest;
import dev.tilewright.internal.models.ModelFile;
import dev.tilewright.internal.models.Schedule;
import dev.tilewright.internal.models.Training;
import dev.tilewright.internal.models.TrainingPlan;
import dev.tilewright.internal.models.nn.AdamW;
import dev.tilewright.internal.models.nn.Engine;
import dev.tilewright.internal.models.nn.Parameters;
import dev.tilewright.internal.models.nn.Staging;
import dev.tilewright.internal.models.nn.Tensor;
import java.time.Duration;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Trains a Q-network on turns made from finished rooms. */
final class PartnerTraining implements Training {
    private static final int THRESHOLD_TURNS = 256;

    private final TrainingPlan plan;
    private final PartnerSettings settings;
    private final String device;
    private final int threads;
    private final List<Grid> rooms;
    private final Rehearsals rehearsals;
    private final Network network;
    private final Schedule schedule;
    private final NDManager memory;
    private final Parameters parameters;
    private final AdamW optimiser;
    private final Staging staging = new Staging();
    private double loss;

    PartnerTraining(
            TrainingPlan plan, PartnerSettings settings, String device, int threads, @Nullable Checkpoint checkpoint) {
        this.plan = plan;
        this.settings = settings;
        this.device = device;
        this.threads = threads;
        rooms = PartnerMethod.rooms(plan);
        rehearsals = new Rehearsals(rooms, plan.game(), settings, plan.seed());
        network = settings.network(plan.game().tileset());
        schedule = new Schedule(plan, rehearsals.usualSteps(), checkpoint);
        Map<String, Tensor> source =
                plan.parent() == null ? Map.of() : plan.parent().weights();
        Map<String, Tensor> weights =
                Transfer.leadingSlices(source, network.blueprint().draw(plan.seed()));
        Map<String, Tensor> saved = checkpoint == null ? Map.of() : checkpoint.tensors();
        weights.replaceAll(saved::getOrDefault);
        loss = checkpoint == null ? 0 : checkpoint.loss();
        memory = Engine.memory(device);
        parameters = new Parameters(memory, weights);
        optimiser = new AdamW(memory, parameters, settings.optimiser(), saved, schedule.step());
    }

    @Override
    public boolean done() {
        return schedule.done();
    }

    @Override
    public Progress step() {
        long began = System.nanoTime();
        List<Rehearsal> turns = rehearsals.batch(schedule.step(), plan.random(schedule.step()));

        try (NDManager scope = Engine.scope(memory, threads)) {
            NDArray shown = network.read(turns.stream().map(Rehearsal::before).toList(), staging, scope);
            NDArray wanted = network.wanted(turns, settings.agent()::target, staging, scope);
            double latest = optimiser.minimise(
                    () -> network.loss(parameters, shown, wanted), settings.rate(schedule.step(), schedule.fraction()));
            loss += (latest - loss) / Math.min(100, schedule.step() + 1);
        }
        schedule.advance(Duration.ofNanos(System.nanoTime() - began));
        return new Progress(schedule.step(), schedule.fraction(), loss);
    }

    @Override
    public byte[] checkpoint() {
        Map<String, Tensor> tensors = new TreeMap<>(optimiser.state());
        tensors.putAll(parameters.snapshot());
        return new Checkpoint(schedule.step(), schedule.spent(), loss, tensors).bytes(plan);
    }

    @Override
    public byte[] model() {
        Map<String, Tensor> weights = parameters.snapshot();
        Tileset tiles = plan.game().tileset();
        Learned learned;
        try (Appraiser appraiser = new NetworkAppraiser(network, weights, device)) {
            learned = Learned.fitted(appraiser, rehearsals.sample(THRESHOLD_TURNS), tiles);
        }
        Map<String, Number> figures = new HashMap<>(
                Map.of("steps", schedule.step(), "levels", rooms.size(), "round", plan.round(), "loss", (float) loss));
        figures.put(Partners.TURNS, 0);
        ModelFile parent = plan.parent();
        if (parent != null
                && parent.manifest().suits(plan.game())
                && parent.weights().containsKey(Taste.WEIGHT)) {
            // More example rooms are no reason to forget what designers have said.
            weights.put(Taste.WEIGHT, parent.weights().get(Taste.WEIGHT));
            figures.put(Partners.TURNS, Partners.turns(parent));
        }
        return ModelFile.write(Manifest.of(plan, sizes(), figures, settings, learned), weights);
    }

    @Override
    public void close() {
        memory.close();
    }

    /** The commonest first. */
    private List<Size> sizes() {
        Map<Size, Long> counts =
                rooms.stream().collect(Collectors.groupingBy(Grid::size, LinkedHashMap::new, Collectors.counting()));
        return counts.keySet().stream()
                .sorted(Comparator.comparing(counts::get, Comparator.reverseOrder()))
                .toList();
    }
}
