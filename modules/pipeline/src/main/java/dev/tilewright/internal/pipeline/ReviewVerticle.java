package dev.tilewright.internal.pipeline;

import static dev.tilewright.internal.events.Route.on;

import dev.tilewright.events.Header;
import dev.tilewright.internal.events.Bus;
import dev.tilewright.internal.events.Topics;
import dev.tilewright.internal.pipeline.review.Admission;
import dev.tilewright.internal.store.Database;
import io.vertx.core.Future;

/** Accepts curated levels, or puts them before people, as each job's policy says. */
final class ReviewVerticle extends Role {
    private final Database database;

    ReviewVerticle(Bus bus, Database database) {
        super("review", bus);
        this.database = database;
    }

    @Override
    public Future<?> start() {
        return follow(
                on(Topics.REVIEW_REQUESTS, curated -> settle(curated.getHeader())),
                on(Topics.JOB_REQUESTS, resumed -> settle(resumed.getHeader())));
    }

    private void settle(Header header) {
        database.change(tables -> tables.rounds().of(header.getJob()).stream()
                .filter(round -> !round.closed())
                .forEach(round -> new Admission(tables).settle(round.key())));
    }
}
