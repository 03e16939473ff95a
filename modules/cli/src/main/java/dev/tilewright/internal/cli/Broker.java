package dev.tilewright.internal.cli;

import dev.tilewright.internal.events.KafkaSettings;
import dev.tilewright.internal.events.TopicShape;
import java.nio.file.Path;

/** The Kafka that a process uses. */
sealed interface Broker {
    /** One that the process starts for itself. Port 0 takes any free one. */
    record Embedded(Path folder, int port, String prefix) implements Broker {}

    record Outside(KafkaSettings settings, TopicShape shape) implements Broker {}
}
