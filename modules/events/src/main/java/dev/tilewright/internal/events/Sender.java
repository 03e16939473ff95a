package dev.tilewright.internal.events;

import dev.tilewright.internal.core.OutsideFailure;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.errors.RecordTooLargeException;

/** Sends letters in order, and returns only when Kafka has them all. */
final class Sender implements AutoCloseable {
    private final KafkaSettings settings;
    private final KafkaProducer<String, byte[]> producer;

    Sender(KafkaSettings settings) {
        this.settings = settings;
        producer = new KafkaProducer<>(settings.producer());
    }

    void send(List<Letter> letters) {
        List<Future<?>> receipts = new ArrayList<>();
        try {
            for (Letter letter : letters) {
                receipts.add(producer.send(
                        new ProducerRecord<>(settings.prefixed(letter.topic()), letter.key(), letter.payload())));
            }
            for (Future<?> receipt : receipts) {
                receipt.get();
            }
        } catch (ExecutionException | KafkaException e) {
            if (e.getCause() instanceof RecordTooLargeException tooLarge) {
                throw tooLarge; // Waiting will not cure it.
            }
            throw new OutsideFailure(
                    settings + " did not take an event: " + Objects.requireNonNullElse(e.getCause(), e)
                            + ". Check that it is running and has disk space.",
                    e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new OutsideFailure("Stopped while sending to Kafka.", e);
        }
    }

    @Override
    public void close() {
        producer.close(Duration.ofSeconds(1));
    }
}
