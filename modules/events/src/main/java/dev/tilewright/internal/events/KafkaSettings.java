package dev.tilewright.internal.events;

import dev.tilewright.internal.core.BadInput;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;

/**
 * Where Kafka is, and how our clients talk to it.
 *
 * @param embedded the broker lives and dies with this process, which so can take its own place in a group at once
 * @param given the operator's settings for every client, such as those for SASL and TLS
 */
public record KafkaSettings(String address, String prefix, boolean embedded, Map<String, String> given) {
    static final int LARGEST_EVENT_BYTES = 16 << 20;

    public KafkaSettings {
        for (String broker : address.split(",", -1)) {
            if (!broker.strip().matches("[^\\s/]+:\\d{1,5}")) {
                throw new BadInput(
                        "--kafka \"" + address + "\" is not an address. Write HOST:PORT, or several with commas.");
            }
        }
        if (!prefix.matches("[\\w.-]{0,100}")) {
            throw new BadInput("--kafka-prefix may hold up to 100 letters, digits, dots, _ and -.");
        }
    }

    /** Leaves out the operator's settings, which may hold a password. */
    @Override
    public String toString() {
        return "Kafka at " + address;
    }

    /** The name of a topic or group on the broker. */
    String prefixed(String name) {
        return prefix + name;
    }

    String shareGroup(Topic<?> topic) {
        return prefixed(topic.name() + "-workers");
    }

    Map<String, Object> client() {
        Map<String, Object> settings = new HashMap<>();
        settings.put("enable.metrics.push", false);
        settings.put("metric.reporters", "");
        settings.putAll(given);
        settings.put("bootstrap.servers", address);
        return settings;
    }

    Map<String, Object> producer() {
        Map<String, Object> settings = client();
        settings.put("key.serializer", StringSerializer.class);
        settings.put("value.serializer", ByteArraySerializer.class);
        settings.put("acks", "all");
        settings.put("max.request.size", LARGEST_EVENT_BYTES);
        settings.putIfAbsent("linger.ms", 0);
        return settings;
    }

    Map<String, Object> follower(String role) {
        Map<String, Object> settings = consumer(prefixed(role));
        if (embedded) {
            settings.put("group.instance.id", "local-" + role);
        }
        // This long after a process dies, another takes over its jobs.
        settings.putIfAbsent("session.timeout.ms", 10_000);
        settings.put("enable.auto.commit", false);
        settings.put("auto.offset.reset", "earliest");
        settings.put("max.poll.records", 16);
        return settings;
    }

    Map<String, Object> listener() {
        Map<String, Object> settings = consumer("");
        settings.remove("group.id");
        settings.put("enable.auto.commit", false);
        settings.put("auto.offset.reset", "latest");
        return settings;
    }

    Map<String, Object> worker(Topic<?> topic) {
        Map<String, Object> settings = consumer(shareGroup(topic));
        // A share consumer refuses these, which an operator's file may hold for the other clients.
        List.of(
                        "session.timeout.ms",
                        "heartbeat.interval.ms",
                        "auto.offset.reset",
                        "enable.auto.commit",
                        "isolation.level")
                .forEach(settings::remove);
        settings.put("share.acknowledgement.mode", "explicit");
        // One record at a time, so that none waits behind a slow one while another worker is idle.
        settings.put("share.acquire.mode", "record_limit");
        settings.put("max.poll.records", 1);
        return settings;
    }

    private Map<String, Object> consumer(String group) {
        Map<String, Object> settings = client();
        settings.remove("group.instance.id");
        settings.put("group.id", group);
        settings.put("key.deserializer", StringDeserializer.class);
        settings.put("value.deserializer", ByteArrayDeserializer.class);
        return settings;
    }
}
