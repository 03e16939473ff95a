package dev.tilewright.internal.pipeline;

import static java.util.Objects.requireNonNull;

import dev.tilewright.events.Candidates;
import dev.tilewright.events.GenerationRequest;
import dev.tilewright.events.OrderRecord;
import dev.tilewright.internal.core.generate.Order;
import dev.tilewright.internal.core.level.Level;
import dev.tilewright.internal.events.Bus;
import dev.tilewright.internal.events.LevelWire;
import dev.tilewright.internal.events.Topics;
import dev.tilewright.internal.pipeline.jobs.Job;
import dev.tilewright.internal.pipeline.jobs.Stored;
import dev.tilewright.internal.store.Database;
import dev.tilewright.internal.store.RoundKey;
import io.vertx.core.Future;
import java.util.List;

/** One inference worker. */
final class GeneratorVerticle extends Role {
    private final Database database;
    private final Inference inference;

    GeneratorVerticle(Bus bus, Database database, Inference inference) {
        super("generator", bus);
        this.database = database;
        this.inference = inference;
    }

    @Override
    public Future<?> start() {
        return work(Topics.GENERATION_REQUESTS, request -> {
            if (stillWanted(key(request.getHeader(), request.getRound()))) {
                bus.send(Topics.CANDIDATES, generate(request));
            }
        });
    }

    private boolean stillWanted(RoundKey key) {
        return database.read(tables ->
                tables.rounds().find(key).filter(round -> !round.closed()).isPresent()
                        && Job.get(tables, key.job()).active());
    }

    private Candidates generate(GenerationRequest request) {
        OrderRecord record = request.getOrder();
        Order order = Stored.order(record);
        List<Level> levels = inference.slice(record, request.getSlice()).stream()
                .map(level ->
                        request.getRound() == 0 ? level : level.named(nameInRound(level, order, request.getRound())))
                .toList();
        return new Candidates(
                onward(request.getHeader()), request.getRound(), request.getSlice(), record, LevelWire.records(levels));
    }

    /** Indices begin again with each round's seed. */
    private static String nameInRound(Level level, Order order, int round) {
        return order.game().name() + "-r" + round + "-"
                + requireNonNull(level.origin()).index();
    }
}
