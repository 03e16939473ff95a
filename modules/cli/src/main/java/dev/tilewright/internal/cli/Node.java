package dev.tilewright.internal.cli;

import dev.tilewright.internal.core.OutsideFailure;
import dev.tilewright.internal.events.Bus;
import dev.tilewright.internal.events.EmbeddedBroker;
import dev.tilewright.internal.events.KafkaSettings;
import dev.tilewright.internal.events.TopicShape;
import dev.tilewright.internal.models.Methods;
import dev.tilewright.internal.pipeline.Crew;
import dev.tilewright.internal.pipeline.Pipeline;
import dev.tilewright.internal.server.ApiVerticle;
import dev.tilewright.internal.server.Listener;
import dev.tilewright.internal.server.ProbeVerticle;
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
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** One process's share of the system: its roles and, on a laptop, the broker. */
final class Node implements AutoCloseable {
    private static final Duration STOP_LIMIT = Duration.ofSeconds(6);
    private static final Duration OUTAGE_LIMIT = Duration.ofSeconds(20);

    private final Database database;
    private final CompletableFuture<OutsideFailure> brokerFault = new CompletableFuture<>();
    private final Deque<Runnable> stops = new ConcurrentLinkedDeque<>();
    private @Nullable Bus bus;

    /** Starts nothing yet. The database stays the caller's to close. */
    Node(Database database) {
        this.database = database;
    }

    /** Returns once all is running, with the HTTP port if there is a server: the API's, or else one for the probes. */
    OptionalInt start(Broker broker, Crew crew, @Nullable DataFolder data, @Nullable ServerSettings server) {
        if (server != null) {
            checkFree(server);
        }
        // The engine and the broker each take seconds to start, so they do it side by side.
        CompletableFuture<Void> engine = crew.runsNetworks()
                ? CompletableFuture.runAsync(() -> Methods.warmUp(crew.device()))
                : CompletableFuture.completedFuture(null);
        if (crew.onGpu()) {
            engine.join(); // No work is taken for a GPU that is not there.
        }
        CollectorRegistry metrics = new CollectorRegistry();
        Bus connected = connect(broker, metrics);
        bus = connected;
        stops.push(connected::close);

        FileSystemOptions files = new FileSystemOptions();
        if (data != null) {
            files.setFileCacheDir(data.cache().toString());
        }
        Vertx vertx = Vertx.vertx(
                new VertxOptions().setEventLoopPoolSize(2).setWorkerPoolSize(32).setFileSystemOptions(files));
        stops.push(() -> vertx.close().await());
        List<VerticleBase> verticles = new ArrayList<>(new Pipeline(crew, connected, database, metrics).verticles());
        Listener listener = null;
        if (server != null) {
            DefaultExports.register(metrics);
            if (crew.has(Crew.Name.API)) {
                listener = new ApiVerticle(server, connected, database, metrics);
                verticles.add(new WebhookVerticle(connected, database, server));
            } else {
                listener = new ProbeVerticle(server, connected, database, metrics);
            }
            verticles.add(listener);
        }
        Future.all(verticles.stream().map(vertx::deployVerticle).toList()).await();
        engine.join();
        return listener == null ? OptionalInt.empty() : OptionalInt.of(listener.port());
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

    private Bus connect(Broker broker, CollectorRegistry metrics) {
        if (broker instanceof Broker.Outside outside) {
            return new Bus(outside.settings(), outside.shape(), metrics);
        }
        Broker.Embedded own = (Broker.Embedded) broker;
        EmbeddedBroker started = EmbeddedBroker.start(own.folder(), own.port(), brokerFault::complete);
        stops.push(started::close);
        return new Bus(new KafkaSettings(started.address(), own.prefix(), true, Map.of()), TopicShape.LAPTOP, metrics);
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
