package dev.tilewright.internal.pipeline;

import static dev.tilewright.internal.events.Route.on;

import dev.tilewright.internal.events.Bus;
import dev.tilewright.internal.events.Topics;
import dev.tilewright.internal.pipeline.evaluate.Evaluator;
import dev.tilewright.internal.pipeline.evaluate.RoundGauges;
import dev.tilewright.internal.store.Database;
import io.prometheus.client.CollectorRegistry;
import io.vertx.core.Future;

/** Streams each round's figures to the evaluations topic, the database and Prometheus. */
final class EvaluatorVerticle extends Role {
    private final Evaluator evaluator;

    EvaluatorVerticle(Bus bus, Database database, CollectorRegistry metrics) {
        super("evaluator", bus);
        evaluator = new Evaluator(database, new RoundGauges(metrics));
    }

    @Override
    public Future<?> start() {
        return follow(
                on(Topics.REVIEW_REQUESTS, evaluator::count),
                on(
                        Topics.REVIEW_DECISIONS,
                        decision -> evaluator.recount(key(decision.getHeader(), decision.getRound()))));
    }
}
