package dev.tilewright.internal.models.partner;

import ai.djl.ndarray.NDArray;
import dev.tilewright.internal.core.game.Tileset;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.grid.Size;
import dev.tilewright.internal.models.Checkpoint;
import dev.tilewright.internal.models.Descent;
import dev.tilewright.internal.models.Manifest;
import dev.tilewright.internal.models.ModelFile;
import dev.tilewright.internal.models.Schedule;
import dev.tilewright.internal.models.Training;
import dev.tilewright.internal.models.TrainingPlan;
import dev.tilewright.internal.models.nn.Staging;
import dev.tilewright.internal.models.nn.Tensor;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Trains a Q-network on turns made from finished rooms. */
final class PartnerTraining implements Training {
    private static final int THRESHOLD_TURNS = 256;
    private static final int SMOOTHING = 100;

    private final TrainingPlan plan;
    private final PartnerSettings settings;
    private final String device;

    private final List<Grid> rooms;
    private final Rehearsals rehearsals;
    private final Network network;
    private final Schedule schedule;
    private final Descent descent;
    private final Staging staging = new Staging();

    PartnerTraining(
            TrainingPlan plan, PartnerSettings settings, String device, int threads, @Nullable Checkpoint checkpoint) {
        this.plan = plan;
        this.settings = settings;
        this.device = device;

        rooms = PartnerMethod.rooms(plan);
        rehearsals = new Rehearsals(rooms, plan.game(), settings, plan.seed());
        network = settings.network(plan.game().tileset());
        schedule = new Schedule(plan, rehearsals.usualSteps(), checkpoint);
        Map<String, Tensor> source =
                plan.parent() == null ? Map.of() : plan.parent().weights();
        Map<String, Tensor> weights =
                Transfer.leadingSlices(source, network.blueprint().draw(plan.seed()));
        descent = new Descent(schedule, weights, settings.optimiser(), device, threads, checkpoint);
    }

    @Override
    public boolean done() {
        return schedule.done();
    }

    @Override
    public Progress step() {
        return descent.step(settings.rate(schedule.step(), schedule.fraction()), SMOOTHING, (scope, parameters) -> {
            List<Rehearsal> turns = rehearsals.batch(schedule.step(), plan.random(schedule.step()));
            NDArray shown = network.read(turns.stream().map(Rehearsal::before).toList(), staging, scope);
            NDArray wanted = network.wanted(turns, settings.agent()::target, staging, scope);
            return () -> network.loss(parameters, shown, wanted);
        });
    }

    @Override
    public byte[] checkpoint() {
        return descent.checkpoint(plan);
    }

    @Override
    public byte[] model() {
        Map<String, Tensor> weights = descent.weights();
        Tileset tiles = plan.game().tileset();
        Learned learned;
        try (Appraiser appraiser = new NetworkAppraiser(network, weights, device)) {
            learned = Learned.fitted(appraiser, rehearsals.sample(THRESHOLD_TURNS), tiles);
        }
        Map<String, Number> figures = new HashMap<>(descent.figures(plan, rooms.size()));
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
        descent.close();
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
