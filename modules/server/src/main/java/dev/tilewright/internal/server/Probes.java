package dev.tilewright.internal.server;

import dev.tilewright.internal.events.Bus;
import dev.tilewright.internal.store.Database;
import dev.tilewright.internal.store.Teams;
import io.prometheus.client.CollectorRegistry;
import io.prometheus.client.exporter.common.TextFormat;
import io.vertx.core.Handler;
import io.vertx.core.Vertx;
import io.vertx.core.WorkerExecutor;
import io.vertx.ext.web.RoutingContext;
import java.io.IOException;
import java.io.StringWriter;
import java.util.Map;
import java.util.concurrent.Callable;

/** The operations that need no token. They have their own threads, since in an outage all others may be waiting. */
final class Probes {
    private static final String TEXT = "text/plain; charset=utf-8";
    private static final int THREADS = 4;

    private final Bus bus;
    private final Database database;
    private final CollectorRegistry metrics;

    Probes(Bus bus, Database database, CollectorRegistry metrics) {
        this.bus = bus;
        this.database = database;
        this.metrics = metrics;
    }

    /** By their ids in the OpenAPI document. */
    Map<String, Handler<RoutingContext>> all(Vertx vertx) {
        WorkerExecutor threads = vertx.createSharedWorkerExecutor("tilewright-probes", THREADS);
        return Map.of(
                "health", context -> Reply.text(200, TEXT, "ok\n").send(context),
                "readiness", blocking(threads, this::readiness),
                "metrics", blocking(threads, this::scrape));
    }

    private static Handler<RoutingContext> blocking(WorkerExecutor threads, Callable<Reply> probe) {
        return context -> threads.executeBlocking(probe, false)
                .compose(reply -> reply.send(context))
                .onFailure(failure -> Problem.of(failure).send(context.response()));
    }

    private Reply readiness() {
        database.read(tables -> tables.teams().find(Teams.DEFAULT));
        bus.checkReady();
        return Reply.text(200, TEXT, "ready\n");
    }

    private Reply scrape() throws IOException {
        StringWriter text = new StringWriter();
        TextFormat.write004(text, metrics.metricFamilySamples());
        return Reply.text(200, TextFormat.CONTENT_TYPE_004, text.toString());
    }
}
