package dev.tilewright.internal.events;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.TopicPartition;

/** Reads topics of ordered facts in a consumer group, and commits a record's offset only once it is settled. */
record FactReader(KafkaSettings settings, Delivery delivery, String role, List<Route<?>> routes)
        implements Subscription.Reader {

    @Override
    public void read(BooleanSupplier running) {
        Map<String, Route<?>> byTopic = new HashMap<>();
        routes.forEach(route -> byTopic.put(settings.prefixed(route.topic().name()), route));
        Map<TopicPartition, OffsetAndMetadata> settled = new HashMap<>();
        KafkaConsumer<String, byte[]> consumer = new KafkaConsumer<>(settings.follower(role));
        try {
            consumer.subscribe(byTopic.keySet());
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
                if (!settled.isEmpty()) {
                    // A commit that is lost only means a repeat, which every handler allows.
                    consumer.commitAsync(Map.copyOf(settled), null);
                    settled.clear();
                }
            }
        } finally {
            consumer.close(CloseOptions.timeout(Duration.ofSeconds(1)));
        }
    }
}
