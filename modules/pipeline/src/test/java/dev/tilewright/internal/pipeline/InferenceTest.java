package dev.tilewright.internal.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.events.OrderRecord;
import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.game.Games;
import dev.tilewright.internal.core.generate.Order;
import dev.tilewright.internal.core.generate.Steering;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.search.SearchModel;
import dev.tilewright.internal.events.OrderWire;
import io.prometheus.client.CollectorRegistry;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;

class InferenceTest {
    private final Game game = Games.load("sokoban");
    private final Order order = Order.of(new SearchModel(game), 1, Steering.NONE, true);
    private final OrderRecord record = OrderWire.record(order, null);
    private final List<List<Long>> batches = new CopyOnWriteArrayList<>();
    private final CompletableFuture<Void> firstMayEnd = new CompletableFuture<>();
    private final Map<Long, List<Long>> got = new ConcurrentHashMap<>();

    private final Inference inference = new Inference(
            unused -> (asked, indices) -> {
                batches.add(indices);
                firstMayEnd.join();
                return indices.stream()
                        .map(index -> asked.attempt(index, Grid.parse("@$."), null, 0))
                        .toList();
            },
            Inference.batches(new CollectorRegistry()));

    @Test
    void slicesThatWaitForOneOrderAreMergedAndEachGetsItsOwnLevels() throws InterruptedException {
        OrderRecord another = OrderWire.record(Order.of(new SearchModel(game), 2, Steering.NONE, true), null);
        List<Thread> workers = List.of(
                ask(record, 0, Thread.State.WAITING),
                ask(record, 7, Thread.State.BLOCKED),
                ask(another, 9, Thread.State.BLOCKED),
                ask(record, 3, Thread.State.BLOCKED));

        firstMayEnd.complete(null);
        for (Thread worker : workers) {
            worker.join();
        }

        assertThat(batches).containsExactlyInAnyOrder(List.of(0L, 1L), List.of(14L, 15L, 6L, 7L), List.of(18L, 19L));
        assertThat(got)
                .hasSize(4)
                .allSatisfy((slice, indices) -> assertThat(indices).isEqualTo(order.indices(slice)));
    }

    private Thread ask(OrderRecord asked, long slice, Thread.State until) {
        Thread worker = new Thread(() -> got.put(
                slice,
                inference.slice(asked, slice).stream()
                        .map(level -> level.origin().index())
                        .toList()));
        worker.start();
        while (worker.isAlive() && (worker.getState() != until || batches.isEmpty())) {
            LockSupport.parkNanos(1_000_000);
        }
        return worker;
    }
}
