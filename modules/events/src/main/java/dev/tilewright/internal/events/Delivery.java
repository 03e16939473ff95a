package dev.tilewright.internal.events;

import dev.tilewright.events.DeadLetter;
import dev.tilewright.events.Header;
import dev.tilewright.internal.core.BadInput;
import dev.tilewright.internal.core.OutsideFailure;
import io.prometheus.client.CollectorRegistry;
import io.prometheus.client.Counter;
import io.prometheus.client.Histogram;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.apache.avro.specific.SpecificRecordBase;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.errors.RecordTooLargeException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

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
    private final Counter failures;
    private final Counter deadLetters;

    Delivery(Sender sender, Outages outages, CollectorRegistry metrics) {
        this.sender = sender;
        this.outages = outages;
        seconds = Histogram.build("tilewright_event_seconds", "Time taken to handle an event.")
                .labelNames("role", "topic")
                .exponentialBuckets(0.001, 4, 9)
                .register(metrics);
        failures = Counter.build("tilewright_event_failures_total", "Times that a handler threw.")
                .labelNames("role", "topic")
                .register(metrics);
        deadLetters = Counter.build("tilewright_dead_letters_total", "Records given up on.")
                .labelNames("role", "topic")
                .register(metrics);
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
        DeadLetter letter = new DeadLetter(header, topic, record.partition(), record.offset(), role, cause, payload);
        try {
            sender.send(List.of(Letter.of(Topics.DEAD_LETTERS, letter)));
        } catch (RecordTooLargeException e) {
            letter.setPayload(ByteBuffer.allocate(0)); // Its topic, partition and offset still lead to it.
            sender.send(List.of(Letter.of(Topics.DEAD_LETTERS, letter)));
        }
        deadLetters.labels(role, topic).inc();
    }
}
