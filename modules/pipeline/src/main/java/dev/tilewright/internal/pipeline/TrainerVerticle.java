package dev.tilewright.internal.pipeline;

import dev.tilewright.internal.events.Bus;
import dev.tilewright.internal.events.Route;
import dev.tilewright.internal.events.Topics;
import dev.tilewright.internal.pipeline.edit.Lessons;
import dev.tilewright.internal.pipeline.loop.Trainer;
import dev.tilewright.internal.pipeline.loop.TrainingGauges;
import dev.tilewright.internal.pipeline.rollout.RolloutExchange;
import dev.tilewright.internal.store.Database;
import io.prometheus.client.CollectorRegistry;
import io.vertx.core.Future;

/** One worker that takes turns at training runs, and publishes their models. It also teaches the teams' partners. */
final class TrainerVerticle extends Role {
    private final RolloutExchange exchange;
    private final Trainer trainer;
    private final Lessons lessons;

    TrainerVerticle(Bus bus, Database database, CollectorRegistry metrics, String device) {
        super("trainer", bus);
        lessons = new Lessons(database);
        exchange = new RolloutExchange(bus::send, metrics);
        trainer = new Trainer(database, device, exchange, new TrainingGauges(metrics));
    }

    @Override
    public Future<?> start() {
        listen(Topics.ROLLOUTS, exchange::hear);
        follow(Route.on(Topics.EDITOR_TURNS, lessons::learn));
        return work(
                Topics.TRAINING_REQUESTS, turn -> trainer.take(key(turn.getHeader(), turn.getRound()), turn.getTurn()));
    }
}
