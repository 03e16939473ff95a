package dev.tilewright.internal.events;

import java.time.Duration;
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
            consumer.assign(
                    consumer.partitionsFor(settings.prefixed(route.topic().name())).stream()
                            .map(partition -> new TopicPartition(partition.topic(), partition.partition()))
                            .toList());
            while (running.getAsBoolean()) {
                for (ConsumerRecord<String, byte[]> record : consumer.poll(Subscription.POLL)) {
                    delivery.settle(role, route, record, running);
                }
            }
        } finally {
            consumer.close(CloseOptions.timeout(Duration.ofSeconds(1)));
        }
    }
}
