package dev.tilewright.internal.events;

import java.util.HashMap;
import java.util.Map;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;

/**
 * Where Kafka is, and how our clients talk to it.
 *
 * @param instance names this process to consumer groups, so that after a crash it takes its own place at once
 */
public record KafkaSettings(String address, String prefix, String instance) {
    static final int LARGEST_EVENT_BYTES = 16 << 20;

    /** The name of a topic or group on the broker. */
    String prefixed(String name) {
        return prefix + name;
    }

    String shareGroup(Topic<?> topic) {
        return prefixed(topic.name() + "-workers");
    }

    Map<String, Object> client() {
        Map<String, Object> settings = new HashMap<>();
        settings.put("bootstrap.servers", address);
        settings.put("enable.metrics.push", false);
        settings.put("metric.reporters", "");
        return settings;
    }

    Map<String, Object> producer() {
        Map<String, Object> settings = client();
        settings.put("key.serializer", StringSerializer.class);
        settings.put("value.serializer", ByteArraySerializer.class);
        settings.put("linger.ms", 0);
        settings.put("max.request.size", LARGEST_EVENT_BYTES);
        return settings;
    }

    Map<String, Object> follower(String role) {
        Map<String, Object> settings = consumer(prefixed(role));
        settings.put("group.instance.id", instance + "-" + role);
        settings.put("enable.auto.commit", false);
        settings.put("auto.offset.reset", "earliest");
        settings.put("max.poll.records", 16);
        return settings;
    }

    Map<String, Object> listener() {
        Map<String, Object> settings = consumer("");
        settings.remove("group.id");
        settings.put("auto.offset.reset", "latest");
        return settings;
    }

    Map<String, Object> worker(Topic<?> topic) {
        Map<String, Object> settings = consumer(shareGroup(topic));
        settings.put("share.acknowledgement.mode", "explicit");
        // One record at a time, so that none waits behind a slow one while another worker is idle.
        settings.put("share.acquire.mode", "record_limit");
        settings.put("max.poll.records", 1);
        return settings;
    }

    private Map<String, Object> consumer(String group) {
        Map<String, Object> settings = client();
        settings.put("group.id", group);
        settings.put("key.deserializer", StringDeserializer.class);
        settings.put("value.deserializer", ByteArrayDeserializer.class);
        return settings;
    }
}
