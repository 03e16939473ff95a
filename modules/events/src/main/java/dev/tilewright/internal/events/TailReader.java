package dev.tilewright.internal.events;

import java.time.Duration;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;

/** Reads all of a topic from now on, in no group: each such reader sees every event, and none that came before it. */
record TailReader(KafkaSettings settings, Delivery delivery, String role, Route<?> route)
        implements Subscription.Reader {
    @Override
    public void read(BooleanSupplier running) {
        KafkaConsumer<String, byte[]> consumer = new KafkaConsumer<>(settings.listener());
        try {
            assignAll(consumer, settings.prefixed(route.topic().name()));
            while (running.getAsBoolean()) {
                for (ConsumerRecord<String, byte[]> record : consumer.poll(Subscription.POLL)) {
                    delivery.settle(role, route, record, running);
                }
            }
        } finally {
            consumer.close(CloseOptions.timeout(Duration.ofSeconds(1)));
        }
    }

    static List<TopicPartition> assignAll(KafkaConsumer<?, ?> consumer, String topic) {
        List<TopicPartition> partitions = consumer.partitionsFor(topic).stream()
                .map(partition -> new TopicPartition(topic, partition.partition()))
                .toList();
        consumer.assign(partitions);
        return partitions;
    }
}
