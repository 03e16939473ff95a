package dev.tilewright.internal.server;

import dev.tilewright.internal.events.Bus;
import dev.tilewright.internal.store.Database;
import io.prometheus.client.CollectorRegistry;
import io.vertx.core.Future;
import io.vertx.core.Handler;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import java.util.Map;

/** The probes and metrics of a process that does not serve the API. */
public final class ProbeVerticle extends Listener {

    private final Probes probes;

    public ProbeVerticle(ServerSettings settings, Bus bus, Database database, CollectorRegistry metrics) {
        super(settings);
        probes = new Probes(bus, database, metrics);
    }

    @Override
    public Future<?> start() {
        Map<String, Handler<RoutingContext>> handlers = probes.all(vertx);
        Router router = Router.router(vertx);
        router.get("/healthz").handler(handlers.get("health"));
        router.get("/readyz").handler(handlers.get("readiness"));
        router.get("/metrics").handler(handlers.get("metrics"));
        return listen(router);
    }
}
