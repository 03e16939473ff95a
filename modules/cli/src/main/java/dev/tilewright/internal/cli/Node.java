package dev.tilewright.internal.cli;

import dev.tilewright.internal.core.OutsideFailure;
import dev.tilewright.internal.events.Bus;
import dev.tilewright.internal.events.EmbeddedBroker;
import dev.tilewright.internal.events.KafkaSettings;
import dev.tilewright.internal.events.Topics;
import dev.tilewright.internal.models.Methods;
import dev.tilewright.internal.pipeline.Pipeline;
import dev.tilewright.internal.server.ApiVerticle;
import dev.tilewright.internal.server.ServerSettings;
import dev.tilewright.internal.server.WebhookVerticle;
import dev.tilewright.internal.store.Database;
import io.prometheus.client.CollectorRegistry;
import io.prometheus.client.hotspot.DefaultExports;
import io.vertx.core.Future;
import io.vertx.core.VerticleBase;
import io.vertx.core.Vertx;
import io.vertx.core.VertxOptions;
import io.vertx.core.file.FileSystemOptions;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** The whole system in one process: the broker, the database, every role and, if asked for, the API. */
final class Node implements AutoCloseable {
    private static final Duration STOP_LIMIT = Duration.ofSeconds(6);
    private static final Duration OUTAGE_LIMIT = Duration.ofSeconds(20);
    private static final int MOST_WORKERS = 4;

    private final Database database;
    private final CompletableFuture<OutsideFailure> brokerFault = new CompletableFuture<>();
    private final Deque<Runnable> stops = new ConcurrentLinkedDeque<>();
    private @Nullable Bus bus;

    /** Starts nothing yet. The database stays the caller's to close. */
    Node(Database database) {
        this.database = database;
    }

    /** Returns once all is running, with the API's port if there is an API. */
    OptionalInt start(DataFolder data, int kafkaPort, String device, @Nullable ServerSettings server) {
        if (server != null) {
            checkFree(server);
        }
        // The engine and the broker each take seconds to start, so they do it side by side.
        CompletableFuture<Void> engine = CompletableFuture.runAsync(Methods::warmUp);
        EmbeddedBroker broker = EmbeddedBroker.start(data.kafka(), kafkaPort, brokerFault::complete);
        stops.push(broker::close);
        CollectorRegistry metrics = new CollectorRegistry();
        Bus connected = new Bus(new KafkaSettings(broker.address(), Topics.DEFAULT_PREFIX, "local"), metrics);
        bus = connected;
        stops.push(connected::close);
        Vertx vertx = Vertx.vertx(new VertxOptions()
                .setEventLoopPoolSize(2)
                .setWorkerPoolSize(32)
                .setFileSystemOptions(
                        new FileSystemOptions().setFileCacheDir(data.cache().toString())));
        stops.push(() -> vertx.close().await());
        int workers = Math.min(MOST_WORKERS, Runtime.getRuntime().availableProcessors());
        List<VerticleBase> roles = new ArrayList<>(Pipeline.roles(connected, database, metrics, device, workers));
        ApiVerticle api = null;
        if (server != null) {
            DefaultExports.register(metrics);
            api = new ApiVerticle(server, connected, database, metrics);
            roles.add(api);
            roles.add(new WebhookVerticle(connected, database, server));
        }
        Future.all(roles.stream().map(vertx::deployVerticle).toList()).await();
        engine.join();
        return api == null ? OptionalInt.empty() : OptionalInt.of(api.port());
    }

    /** Throws if the broker has died. */
    void checkBroker() {
        if (brokerFault.isDone()) {
            throw brokerFault.join();
        }
    }

    /** Throws if work has been held up for longer than someone at a terminal should wait without a word. */
    void checkOutages() {
        Optional<OutsideFailure> outage =
                bus == null ? Optional.empty() : bus.outages().lasting(OUTAGE_LIMIT);
        if (outage.isPresent()) {
            throw outage.get();
        }
    }

    /** Stops in good order if that is quick. Nothing is lost if it is not, since all of it survives a crash. */
    @Override
    public synchronized void close() {
        CompletableFuture.runAsync(() -> {
                    for (Runnable stop = stops.poll(); stop != null; stop = stops.poll()) {
                        stop.run();
                    }
                })
                .completeOnTimeout(null, STOP_LIMIT.toMillis(), TimeUnit.MILLISECONDS)
                .exceptionally(failure -> null)
                .join();
    }

    /** Finds out before the seconds that a start takes. */
    private static void checkFree(ServerSettings server) {
        try {
            new ServerSocket(server.port(), 1, InetAddress.getAllByName(server.host())[0]).close();
        } catch (IOException e) {
            throw new OutsideFailure(
                    "Cannot listen on " + server.host() + ":" + server.port() + ": " + e.getMessage()
                            + ". Stop what is using it, or choose another --port.",
                    e);
        }
    }
}
