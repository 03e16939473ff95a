package dev.tilewright.internal.server;

import dev.tilewright.internal.core.OutsideFailure;
import dev.tilewright.internal.events.Bus;
import dev.tilewright.internal.store.Database;
import dev.tilewright.internal.store.Teams;
import io.prometheus.client.CollectorRegistry;
import io.prometheus.client.exporter.common.TextFormat;
import java.io.IOException;
import java.io.StringWriter;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;

/** The operations that need no token. */
record Probes(Bus bus, Database database, CollectorRegistry metrics) {
    private static final String TEXT = "text/plain; charset=utf-8";

    Map<String, Callable<Reply>> all() {
        return Map.of(
                "health", () -> Reply.text(200, TEXT, "ok\n"), "readiness", this::readiness, "metrics", this::scrape);
    }

    private Reply readiness() {
        database.read(tables -> tables.teams().find(Teams.DEFAULT));
        Optional<OutsideFailure> outage = bus.outages().lasting(Duration.ZERO);
        if (outage.isPresent()) {
            throw outage.get();
        }
        return Reply.text(200, TEXT, "ready\n");
    }

    private Reply scrape() throws IOException {
        StringWriter text = new StringWriter();
        TextFormat.write004(text, metrics.metricFamilySamples());
        return Reply.text(200, TextFormat.CONTENT_TYPE_004, text.toString());
    }
}
