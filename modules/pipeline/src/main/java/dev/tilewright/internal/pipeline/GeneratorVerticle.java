package dev.tilewright.internal.pipeline;

import static java.util.Objects.requireNonNull;

import dev.tilewright.events.Candidates;
import dev.tilewright.events.GenerationRequest;
import dev.tilewright.events.OrderRecord;
import dev.tilewright.internal.core.generate.Generator;
import dev.tilewright.internal.core.generate.Model;
import dev.tilewright.internal.core.generate.Order;
import dev.tilewright.internal.core.level.Level;
import dev.tilewright.internal.events.Bus;
import dev.tilewright.internal.events.LevelWire;
import dev.tilewright.internal.events.Topics;
import dev.tilewright.internal.models.Models;
import dev.tilewright.internal.pipeline.jobs.Job;
import dev.tilewright.internal.pipeline.jobs.Recent;
import dev.tilewright.internal.pipeline.jobs.Stored;
import dev.tilewright.internal.store.Database;
import dev.tilewright.internal.store.RoundKey;
import io.vertx.core.Future;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One inference worker. It loads models by content hash, and keeps a few warm. */
final class GeneratorVerticle extends Role {
    private final Database database;
    private final String device;
    private final Recent<List<String>, Generator> warm = new Recent<>(3, Generator::close);

    GeneratorVerticle(Bus bus, Database database, String device) {
        super("generator", bus);
        this.database = database;
        this.device = device;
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
        String hash = record.getModelHash();
        Generator generator = warm.get(List.of(String.valueOf(hash), record.getGame()), () -> open(hash, order));
        List<Level> levels = generator.slice(order, request.getSlice()).stream()
                .map(level ->
                        request.getRound() == 0 ? level : level.named(nameInRound(level, order, request.getRound())))
                .toList();
        return new Candidates(
                onward(request.getHeader()), request.getRound(), request.getSlice(), record, LevelWire.records(levels));
    }

    private Generator open(@Nullable String hash, Order order) {
        Model model = hash == null
                ? Models.find(Models.SEARCH, order.game(), null)
                : database.read(tables -> Stored.model(tables, hash, order.model()))
                        .model(order.game());
        return model.open(device);
    }

    /** Indices begin again with each round's seed. */
    private static String nameInRound(Level level, Order order, int round) {
        return order.game().name() + "-r" + round + "-"
                + requireNonNull(level.origin()).index();
    }
}
