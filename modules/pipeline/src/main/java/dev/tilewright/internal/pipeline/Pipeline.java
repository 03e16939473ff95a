package dev.tilewright.internal.pipeline;

import dev.tilewright.events.OrderRecord;
import dev.tilewright.internal.core.generate.Generator;
import dev.tilewright.internal.events.Bus;
import dev.tilewright.internal.pipeline.jobs.Stored;
import dev.tilewright.internal.store.Database;
import io.prometheus.client.CollectorRegistry;
import io.prometheus.client.Counter;
import io.prometheus.client.Histogram;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Makes the verticles of the roles that make levels. */
public record Pipeline(Crew crew, Bus bus, Database database, CollectorRegistry metrics) {
    public List<Role> verticles() {
        List<Role> verticles = new ArrayList<>();
        if (crew.writes()) {
            verticles.add(new OutboxVerticle(bus, database));
        }
        crew.roles().forEach(role -> verticles.addAll(of(role)));
        return verticles;
    }

    private List<Role> of(Crew.Name role) {
        return switch (role) {
            case API -> List.of();
            case PLANNER -> List.of(new PlannerVerticle(bus, database, metrics));
            case GENERATOR -> generators();
            case SOLVER -> solvers();
            case REPAIRER -> workers(() -> new RepairerVerticle(bus));
            case CURATOR -> List.of(new CuratorVerticle(bus, database));
            case REVIEW -> List.of(new ReviewVerticle(bus, database));
            case BOOTSTRAP -> List.of(new BootstrapVerticle(bus, database));
            case TRAINER -> List.of(new TrainerVerticle(bus, database, metrics, crew.device()));
            case ROLLOUT -> workers(() -> new RolloutVerticle(bus, crew.device()));
            case EVALUATOR -> List.of(new EvaluatorVerticle(bus, database, metrics));
        };
    }

    /** On the CPU each worker runs its own slices, so that a seed repeats. A GPU's workers share their batches. */
    private List<Role> generators() {
        Histogram batches = Inference.batches(metrics);
        if (crew.onGpu()) {
            Inference shared = new Inference(this::open, batches);
            return workers(() -> new GeneratorVerticle(bus, database, shared));
        }
        return workers(() -> new GeneratorVerticle(bus, database, new Inference(this::open, batches)));
    }

    private Generator open(OrderRecord order) {
        return Stored.modelOf(database, order).open(crew.device());
    }

    private List<Role> solvers() {
        Counter verdicts = SolverVerticle.verdicts(metrics);
        return workers(() -> new SolverVerticle(bus, database, verdicts));
    }

    private List<Role> workers(Supplier<Role> worker) {
        return Stream.generate(worker).limit(crew.workers()).toList();
    }
}
