package dev.tilewright.internal.pipeline;

import dev.tilewright.internal.events.Bus;
import dev.tilewright.internal.events.Letter;
import dev.tilewright.internal.store.Database;
import dev.tilewright.internal.store.Outbox;
import io.vertx.core.Future;
import java.time.Duration;
import java.util.List;

/** Sends the outbox's events in order, and forgets each only once Kafka has it. */
final class OutboxVerticle extends Role {
    private final Database database;

    OutboxVerticle(Bus bus, Database database) {
        super("outbox", bus);
        this.database = database;
    }

    @Override
    public Future<?> start() {
        return repeat(Duration.ofMillis(1), this::relay);
    }

    private void relay() {
        if (!database.relay(this::send)) {
            database.awaitWrite(Duration.ofMillis(500));
        }
    }

    private void send(List<Outbox.Row> rows) {
        bus.send(rows.stream()
                .map(row -> new Letter(row.topic(), row.eventKey(), row.payload()))
                .toList());
    }
}
