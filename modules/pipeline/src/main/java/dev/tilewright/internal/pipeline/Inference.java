package dev.tilewright.internal.pipeline;

import dev.tilewright.events.OrderRecord;
import dev.tilewright.internal.core.generate.Generator;
import dev.tilewright.internal.core.generate.Order;
import dev.tilewright.internal.core.level.Level;
import dev.tilewright.internal.pipeline.jobs.Recent;
import dev.tilewright.internal.pipeline.jobs.Stored;
import io.prometheus.client.CollectorRegistry;
import io.prometheus.client.Histogram;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Function;

/**
 * Runs models, one batch at a time, and keeps a few warm. The slices of one order that threads ask for while a batch
 * runs are merged into the next.
 */
final class Inference {
    private static final int WARM = 3;

    private record Wish(OrderRecord order, long slice, CompletableFuture<List<Level>> levels) {}

    private final Function<OrderRecord, Generator> open;
    private final Histogram batches;
    private final Recent<List<String>, Generator> warm = new Recent<>(WARM, Generator::close);
    private final Queue<Wish> waiting = new ConcurrentLinkedQueue<>();

    Inference(Function<OrderRecord, Generator> open, Histogram batches) {
        this.open = open;
        this.batches = batches;
    }

    static Histogram batches(CollectorRegistry metrics) {
        return Histogram.build("tilewright_batch_levels", "Attempts that a model made in one batch.")
                .exponentialBuckets(1, 2, 11)
                .register(metrics);
    }

    List<Level> slice(OrderRecord order, long slice) {
        Wish wish = new Wish(order, slice, new CompletableFuture<>());
        waiting.add(wish);
        synchronized (this) {
            try {
                if (!wish.levels().isDone()) {
                    run(waiting.stream()
                            .filter(other -> other.order().equals(order)
                                    && !other.levels().isDone())
                            .toList());
                }
            } finally {
                waiting.remove(wish); // If the batch failed, each of the others now tries for itself.
            }
        }
        return wish.levels().join();
    }

    private void run(List<Wish> batch) {
        OrderRecord record = batch.get(0).order();
        Order order = Stored.order(record);
        Generator generator =
                warm.get(List.of(String.valueOf(record.getModelHash()), record.getGame()), () -> open.apply(record));
        List<Level> levels = generator.attempts(
                order,
                batch.stream()
                        .flatMap(wish -> order.indices(wish.slice()).stream())
                        .toList());
        batches.observe(levels.size());
        for (int i = 0; i < batch.size(); i++) {
            batch.get(i).levels().complete(levels.subList(i * order.sliceSize(), (i + 1) * order.sliceSize()));
        }
    }
}
