package dev.tilewright.internal.pipeline;

import dev.tilewright.internal.events.Bus;
import dev.tilewright.internal.store.Database;
import io.prometheus.client.CollectorRegistry;
import java.util.ArrayList;
import java.util.List;

/** The roles that make levels. */
public final class Pipeline {
    private Pipeline() {}

    /** One verticle for each role, and {@code workers} for those that share the work on slices. */
    public static List<Role> roles(Bus bus, Database database, CollectorRegistry metrics, String device, int workers) {
        List<Role> roles = new ArrayList<>(List.of(
                new OutboxVerticle(bus, database),
                new PlannerVerticle(bus, database),
                new CuratorVerticle(bus, database),
                new ReviewVerticle(bus, database),
                new BootstrapVerticle(bus, database),
                new TrainerVerticle(bus, database, metrics, device),
                new EvaluatorVerticle(bus, database, metrics)));
        for (int worker = 0; worker < workers; worker++) {
            roles.add(new GeneratorVerticle(bus, database, device));
            roles.add(new SolverVerticle(bus, database));
            roles.add(new RepairerVerticle(bus));
            roles.add(new RolloutVerticle(bus, device));
        }
        return roles;
    }
}
