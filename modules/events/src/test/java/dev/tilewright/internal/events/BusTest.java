package dev.tilewright.internal.events;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.tilewright.events.Candidates;
import dev.tilewright.events.DeadLetter;
import dev.tilewright.events.ModelPublished;
import dev.tilewright.events.TrainingRequest;
import dev.tilewright.internal.core.OutsideFailure;
import io.prometheus.client.CollectorRegistry;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.kafka.clients.admin.FeatureUpdate;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;

@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class BusTest {
    private static final Duration PATIENCE = Duration.ofSeconds(90);
    private static final int LOCK_MILLIS = 4000;

    @TempDir
    static Path folder;

    private static EmbeddedBroker broker;
    private static Bus bus;
    private static Subscription gravedigger;
    private static final List<DeadLetter> dead = new CopyOnWriteArrayList<>();

    private final List<Subscription> subscriptions = new ArrayList<>();

    @BeforeAll
    static void start() {
        Map<String, String> shortLocks = Map.of(
                "group.share.record.lock.duration.ms",
                "" + LOCK_MILLIS,
                "group.share.min.record.lock.duration.ms",
                "1000");
        broker = EmbeddedBroker.start(folder.resolve("kafka"), 0, fault -> {}, shortLocks);
        bus = new Bus(
                new KafkaSettings(broker.address(), "test.", true, Map.of()),
                TopicShape.LAPTOP,
                new CollectorRegistry());
        gravedigger = bus.follow("gravedigger", List.of(Route.on(Topics.DEAD_LETTERS, dead::add)));
    }

    @AfterEach
    void unsubscribe() {
        subscriptions.forEach(subscription -> subscription.stop().await());
    }

    @AfterAll
    static void stop() {
        gravedigger.stop().await();
        bus.close();
        broker.close();
    }

    @Test
    void workThatOutlastsItsLockIsDoneOnceWhileOthersGoOn() {
        List<Long> started = new CopyOnWriteArrayList<>();
        List<Long> finished = new CopyOnWriteArrayList<>();
        CompletableFuture<Void> release = new CompletableFuture<>();
        Route<TrainingRequest> route = Route.on(Topics.TRAINING_REQUESTS, request -> {
            started.add(request.getTurn());
            if (request.getTurn() == 0) {
                release.join();
            }
            finished.add(request.getTurn());
        });
        subscriptions.add(bus.work("worker", route));
        subscriptions.add(bus.work("worker", route));

        bus.send(Topics.TRAINING_REQUESTS, turn(0));
        await().atMost(PATIENCE).until(() -> started.contains(0L));
        bus.send(Topics.TRAINING_REQUESTS, turn(1));
        await().atMost(PATIENCE).until(() -> finished.contains(1L));
        await().during(Duration.ofMillis(LOCK_MILLIS * 3 / 2)).atMost(PATIENCE).until(() -> started.size() == 2);
        release.complete(null);

        await().atMost(PATIENCE).until(() -> finished.contains(0L));
        assertThat(started).containsExactly(0L, 1L);
    }

    @Test
    void garbageAndAFailingRecordAreBuriedAndTheNextIsHandled() {
        AtomicInteger tries = new AtomicInteger();
        List<Long> handled = new CopyOnWriteArrayList<>();
        bus.send(List.of(new Letter("candidates", "job", new byte[] {1, 2, 3})));
        bus.send(Topics.CANDIDATES, slice(1));
        bus.send(Topics.CANDIDATES, slice(2));

        subscriptions.add(bus.work("solver", Route.on(Topics.CANDIDATES, slice -> {
            if (slice.getSlice() == 1) {
                tries.incrementAndGet();
                throw new IllegalStateException("poison");
            }
            handled.add(slice.getSlice());
        })));

        await().atMost(PATIENCE).until(() -> handled.contains(2L) && dead.size() == 2);
        assertThat(tries).hasValue(5);
        assertThat(dead.get(0).getCause()).contains("cannot be decoded");
        assertThat(dead.get(0).getPayload()).isEqualTo(ByteBuffer.wrap(new byte[] {1, 2, 3}));
        assertThat(dead.get(1).getCause()).contains("poison");
        assertThat(dead.get(1).getHeader().getJob()).isEqualTo("job");
    }

    @Test
    void anOutageIsWaitedOutAndFactsKeepTheirOrder() {
        AtomicInteger outages = new AtomicInteger(6);
        List<String> seen = new CopyOnWriteArrayList<>();
        List.of("a", "b", "c").forEach(name -> bus.send(Topics.MODELS, model(name)));

        subscriptions.add(bus.follow("patient", List.of(Route.on(Topics.MODELS, model -> {
            if (model.getName().equals("b") && outages.getAndDecrement() > 0) {
                throw new OutsideFailure("the database is away");
            }
            seen.add(model.getName());
        }))));

        await().atMost(PATIENCE).until(() -> seen.size() == 3);
        assertThat(seen).containsExactly("a", "b", "c");
        assertThat(dead).noneMatch(letter -> letter.getTopic().equals("models"));
    }

    @Test
    void aBusyPortIsNamed() {
        int port = URI.create("kafka://" + broker.address()).getPort();

        assertThatThrownBy(() -> EmbeddedBroker.start(folder.resolve("second"), port, fault -> {}))
                .isInstanceOf(OutsideFailure.class)
                .hasMessageContaining("port " + port)
                .hasMessageContaining("--kafka-port");
    }

    @Test
    @Order(Integer.MAX_VALUE)
    void aClusterWithoutShareGroupsIsToldHowToGetThem() throws Exception {
        KafkaSettings settings = new KafkaSettings(broker.address(), "test.", true, Map.of());
        try (Brokers brokers = new Brokers(settings)) {
            FeatureUpdate off = new FeatureUpdate((short) 0, FeatureUpdate.UpgradeType.SAFE_DOWNGRADE);
            brokers.admin.updateFeatures(Map.of("share.version", off)).all().get();
        }

        await().atMost(PATIENCE)
                .untilAsserted(() -> assertThatThrownBy(
                                () -> new Bus(settings, TopicShape.LAPTOP, new CollectorRegistry()).close())
                        .isInstanceOf(OutsideFailure.class)
                        .hasMessageContainingAll(broker.address(), "4.2", "share.version=1"));
    }

    private static TrainingRequest turn(long number) {
        return new TrainingRequest(Topics.header("team", "job", number), 0, number);
    }

    private static Candidates slice(long number) {
        return new Candidates(Topics.header("team", "job", number), 0, number, null, List.of());
    }

    private static ModelPublished model(String name) {
        return new ModelPublished(Topics.header("team", "job", name), 0, "hash", name, null);
    }
}
