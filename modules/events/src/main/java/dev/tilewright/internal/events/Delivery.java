package dev.tilewright.internal.events;

import dev.tilewright.events.DeadLetter;
import dev.tilewright.events.Header;
import dev.tilewright.internal.core.BadInput;
import dev.tilewright.internal.core.OutsideFailure;
import io.prometheus.client.CollectorRegistry;
import io.prometheus.client.Counter;
import io.prometheus.client.Gauge;
import io.prometheus.client.Histogram;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.apache.avro.specific.SpecificRecordBase;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.errors.RecordTooLargeException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.MDC;

/**
 * Hands a record to its handler until it is settled: handled, or sent to the dead letters.
 *
 * <p>Failures are counted here and not by Kafka, whose count includes crashes and expired locks that are no fault of
 * the record. Neither is an {@link OutsideFailure}: the record waits until the database or broker is back.
 */
final class Delivery {
    private static final int TRIES = 5;
    private static final Duration PAUSE = Duration.ofMillis(50);
    private static final Duration OUTAGE_PAUSE = Duration.ofMillis(500);
    private static final Logger LOG = LoggerFactory.getLogger(Delivery.class);

    private final Sender sender;
    private final Outages outages;
    private final Histogram seconds;
    private final Histogram waits;
    private final Gauge inHand;
    private final Counter failures;
    private final Counter deadLetters;

    Delivery(Sender sender, Outages outages, CollectorRegistry metrics) {
        this.sender = sender;
        this.outages = outages;
        seconds = Histogram.build("tilewright_event_seconds", "Time taken to handle an event.")
                .labelNames("role", "topic")
                .exponentialBuckets(0.001, 4, 9)
                .register(metrics);
        waits = Histogram.build(
                        "tilewright_event_wait_seconds", "Time from an event's making until a role takes it up.")
                .labelNames("role", "topic")
                .exponentialBuckets(0.004, 4, 9)
                .register(metrics);
        inHand = Gauge.build("tilewright_events_in_hand", "Events being handled just now.")
                .labelNames("role")
                .register(metrics);
        failures = Counter.build("tilewright_event_failures_total", "Times that a handler threw.")
                .labelNames("role", "topic")
                .register(metrics);
        deadLetters = Counter.build("tilewright_dead_letters_total", "Records given up on.")
                .labelNames("role", "topic")
                .register(metrics);
    }

    /** Starts a route's counters at zero, or Prometheus would miss their first rise. */
    void expect(String role, Route<?> route) {
        failures.labels(role, route.topic().name());
        deadLetters.labels(role, route.topic().name());
    }

    /** Returns false if the role stopped first, and the record must be delivered again. */
    <T extends SpecificRecordBase> boolean settle(
            String role, Route<T> route, ConsumerRecord<String, byte[]> record, BooleanSupplier running) {
        String topic = route.topic().name();
        T event;
        try {
            event = route.topic().codec().decode(record.value());
        } catch (RuntimeException | OutOfMemoryError e) { // A damaged length can ask for any amount of memory.
            return patiently(() -> bury(role, topic, record, null, "It cannot be decoded: " + e), running);
        }
        Header header = Topics.headerOf(event);
        waits.labels(role, topic)
                .observe(Math.max(
                                0, System.currentTimeMillis() - header.getTime().toEpochMilli())
                        / 1000.0);
        MDC.setContextMap(Map.of("role", role, "team", header.getTeam(), "job", header.getJob()));
        inHand.labels(role).inc();
        try {
            return handle(role, route, record, event, running);
        } finally {
            inHand.labels(role).dec();
            MDC.clear();
        }
    }

    private <T extends SpecificRecordBase> boolean handle(
            String role, Route<T> route, ConsumerRecord<String, byte[]> record, T event, BooleanSupplier running) {
        String topic = route.topic().name();
        for (int tries = 1; ; tries++) {
            try (Histogram.Timer unused = seconds.labels(role, topic).startTimer()) {
                return patiently(() -> route.handler().accept(event), running);
            } catch (RuntimeException | Error e) {
                if (!running.getAsBoolean()) {
                    return false;
                }
                LOG.warn("{} failed on {}", role, Topics.headerOf(event).getId(), e);
                failures.labels(role, topic).inc();
                if (tries == TRIES) {
                    String cause = e instanceof BadInput ? String.valueOf(e.getMessage()) : e.toString();
                    return patiently(() -> bury(role, topic, record, Topics.headerOf(event), cause), running);
                }
                LockSupport.parkNanos(PAUSE.toNanos() * tries);
            }
        }
    }

    private boolean patiently(Runnable step, BooleanSupplier running) {
        try {
            while (running.getAsBoolean()) {
                try {
                    step.run();
                    return true;
                } catch (OutsideFailure e) {
                    outages.note(Thread.currentThread(), e);
                    LockSupport.parkNanos(OUTAGE_PAUSE.toNanos());
                }
            }
            return false;
        } finally {
            outages.clear(Thread.currentThread());
        }
    }

    private void bury(
            String role, String topic, ConsumerRecord<String, byte[]> record, @Nullable Header of, String cause) {
        if (topic.equals(Topics.DEAD_LETTERS.name())) {
            LOG.error("{} skips dead letter {}: {}", role, record.offset(), cause); // Burying it again would loop.
            return;
        }
        Header header = Topics.header(
                of == null ? "" : of.getTeam(),
                of == null ? "" : of.getJob(),
                topic,
                record.partition(),
                record.offset());
        ByteBuffer payload = ByteBuffer.wrap(record.value() == null ? new byte[0] : record.value());
        DeadLetter letter = new DeadLetter(
                header,
                topic,
                record.partition(),
                record.offset(),
                role,
                cause,
                payload,
                Objects.requireNonNullElse(record.key(), ""));
        try {
            sender.send(List.of(Letter.of(Topics.DEAD_LETTERS, letter)));
        } catch (RecordTooLargeException e) {
            letter.setPayload(ByteBuffer.allocate(0)); // Its topic, partition and offset still lead to it.
            sender.send(List.of(Letter.of(Topics.DEAD_LETTERS, letter)));
        }
        LOG.error("{} gave up on a record of {}: {}", role, topic, cause);
        deadLetters.labels(role, topic).inc();
    }
}
