package dev.tilewright.internal.events;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.ConsumerRebalanceListener;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.TopicPartition;

/** Reads topics of ordered facts in a consumer group, and commits a record's offset only once it is settled. */
record FactReader(KafkaSettings settings, Delivery delivery, String role, List<Route<?>> routes)
        implements Subscription.Reader {
    private static final Duration COMMIT_EVERY = Duration.ofSeconds(1);

    @Override
    public void read(BooleanSupplier running) {
        Map<String, Route<?>> byTopic = new HashMap<>();
        routes.forEach(route -> byTopic.put(settings.prefixed(route.topic().name()), route));
        Map<TopicPartition, OffsetAndMetadata> settled = new HashMap<>();
        KafkaConsumer<String, byte[]> consumer = new KafkaConsumer<>(settings.follower(role));
        try {
            consumer.subscribe(byTopic.keySet(), new ConsumerRebalanceListener() {
                @Override
                public void onPartitionsRevoked(Collection<TopicPartition> partitions) {
                    settled.keySet().removeAll(partitions);
                }

                @Override
                public void onPartitionsAssigned(Collection<TopicPartition> partitions) {}
            });
            long committedAt = System.nanoTime();
            while (running.getAsBoolean()) {
                ConsumerRecords<String, byte[]> records = consumer.poll(Subscription.POLL);
                for (ConsumerRecord<String, byte[]> record : records) {
                    if (!delivery.settle(role, requireNonNull(byTopic.get(record.topic())), record, running)) {
                        break;
                    }
                    settled.put(
                            new TopicPartition(record.topic(), record.partition()),
                            new OffsetAndMetadata(record.offset() + 1));
                }
                if (!settled.isEmpty()
                        && (System.nanoTime() - committedAt > COMMIT_EVERY.toNanos() || !running.getAsBoolean())) {
                    // A commit that is late or lost only means a repeat, which every handler allows.
                    consumer.commitAsync(Map.copyOf(settled), null);
                    settled.clear();
                    committedAt = System.nanoTime();
                }
            }
        } finally {
            consumer.close(CloseOptions.timeout(Duration.ofSeconds(1)));
        }
    }
}
