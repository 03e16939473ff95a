package dev.tilewright.internal.pipeline;

import dev.tilewright.internal.events.Bus;
import dev.tilewright.internal.events.Topics;
import dev.tilewright.internal.pipeline.loop.Trainer;
import dev.tilewright.internal.store.Database;
import io.vertx.core.Future;

/** One worker that takes turns at training runs, and publishes their models. */
final class TrainerVerticle extends Role {
    private final Trainer trainer;

    TrainerVerticle(Bus bus, Database database, String device) {
        super("trainer", bus);
        trainer = new Trainer(database, device);
    }

    @Override
    public Future<?> start() {
        return work(
                Topics.TRAINING_REQUESTS, turn -> trainer.take(key(turn.getHeader(), turn.getRound()), turn.getTurn()));
    }
}
