package dev.tilewright.internal.events;

import dev.tilewright.events.DeadLetter;
import dev.tilewright.internal.core.BadInput;
import dev.tilewright.internal.core.OutsideFailure;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;

/** The operator's view of the records that were given up on. */
public record DeadLetters(KafkaSettings settings) {
    private static final Duration SILENCE = Duration.ofSeconds(30);

    /** The id is the letter's partition and offset in its topic. */
    public record Entry(String id, DeadLetter letter) {}

    /** Visits each that Kafka still holds, those of one job from the oldest on. */
    public void forEach(Consumer<Entry> visitor) {
        String topic = settings.prefixed(Topics.DEAD_LETTERS.name());
        try (Brokers brokers = new Brokers(settings)) {
            if (!brokers.await("cannot be reached", brokers.admin.listTopics().names())
                    .contains(topic)) {
                throw new BadInput(settings + " has no topic " + topic + ". Check --kafka and --kafka-prefix.");
            }
        }
        try (KafkaConsumer<String, byte[]> consumer = new KafkaConsumer<>(settings.listener())) {
            List<TopicPartition> partitions = TailReader.assignAll(consumer, topic);
            consumer.seekToBeginning(partitions);
            Map<TopicPartition, Long> ends = consumer.endOffsets(partitions);
            long heardAt = System.nanoTime();
            while (ends.entrySet().stream().anyMatch(end -> consumer.position(end.getKey()) < end.getValue())) {
                for (ConsumerRecord<String, byte[]> record : consumer.poll(Subscription.POLL)) {
                    entry(record).ifPresent(visitor);
                    heardAt = System.nanoTime();
                }
                if (System.nanoTime() - heardAt > SILENCE.toNanos()) {
                    throw new OutsideFailure(settings + " stopped answering. Check that it is running.");
                }
            }
        }
    }

    /** Sends records to their topics again. Every role that reads such a topic sees them, and can bear a repeat. */
    public void replay(List<Entry> entries) {
        for (Entry entry : entries) {
            if (!entry.letter().getPayload().hasRemaining()) {
                throw new BadInput("Dead letter " + entry.id()
                        + " holds no record to send: it was empty, or too large to keep. Leave it out.");
            }
        }
        try (Sender sender = new Sender(settings)) {
            sender.send(entries.stream()
                    .map(entry -> Letter.buriedIn(entry.letter()))
                    .toList());
        }
    }

    private static Optional<Entry> entry(ConsumerRecord<String, byte[]> record) {
        try {
            return Optional.of(new Entry(
                    record.partition() + "-" + record.offset(),
                    Topics.DEAD_LETTERS.codec().decode(record.value())));
        } catch (RuntimeException notALetter) {
            return Optional.empty();
        }
    }
}
