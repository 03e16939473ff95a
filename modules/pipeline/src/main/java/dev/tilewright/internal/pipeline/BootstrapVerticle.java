package dev.tilewright.internal.pipeline;

import static dev.tilewright.internal.events.Route.on;

import dev.tilewright.internal.events.Bus;
import dev.tilewright.internal.events.Topics;
import dev.tilewright.internal.pipeline.loop.Bootstrap;
import dev.tilewright.internal.store.Database;
import io.vertx.core.Future;
import java.util.function.Consumer;

/** The round loop: train, generate, review, grow the corpus. */
final class BootstrapVerticle extends Role {
    private final Database database;

    BootstrapVerticle(Bus bus, Database database) {
        super("bootstrap", bus);
        this.database = database;
    }

    @Override
    public Future<?> start() {
        return follow(
                on(Topics.JOB_REQUESTS, request -> {
                    if (request.getRound() == 0) {
                        step(loop -> loop.requested(request.getHeader().getJob()));
                    }
                }),
                on(
                        Topics.MODELS,
                        model -> step(loop -> loop.trained(key(model.getHeader(), model.getRound()), model.getHash()))),
                on(Topics.ACCEPTED_LEVELS, accepted -> {
                    if (accepted.getLast()) {
                        step(loop -> loop.roundEnded(key(accepted.getHeader(), accepted.getRound())));
                    }
                }));
    }

    private void step(Consumer<Bootstrap> step) {
        database.change(tables -> step.accept(new Bootstrap(tables)));
    }
}
