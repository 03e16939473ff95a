package dev.tilewright.internal.events;

import dev.tilewright.internal.core.OutsideFailure;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AlterConfigOp;
import org.apache.kafka.clients.admin.ConfigEntry;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.common.KafkaFuture;
import org.apache.kafka.common.config.ConfigResource;
import org.apache.kafka.common.errors.TopicExistsException;

/** Creates the topics that are missing, and makes the share groups read from the start. */
final class TopicSetup {
    private static final Duration WORK_RETENTION = Duration.ofDays(1);
    private static final Duration FACT_RETENTION = Duration.ofDays(7);

    private static final Duration PASSING_RETENTION = Duration.ofMinutes(5);

    private TopicSetup() {}

    static void run(KafkaSettings settings) {
        List<NewTopic> topics = new ArrayList<>();
        Map<ConfigResource, Collection<AlterConfigOp>> groups = new HashMap<>();
        for (Topic<?> topic : Topics.WORK) {
            topics.add(newTopic(settings, topic, WORK_RETENTION));
            groups.put(
                    new ConfigResource(ConfigResource.Type.GROUP, settings.shareGroup(topic)),
                    List.of(new AlterConfigOp(
                            new ConfigEntry("share.auto.offset.reset", "earliest"), AlterConfigOp.OpType.SET)));
        }
        Topics.FACTS.forEach(topic -> topics.add(newTopic(settings, topic, FACT_RETENTION)));
        Topics.PASSING.forEach(topic -> topics.add(newTopic(settings, topic, PASSING_RETENTION)));
        try (Admin admin = Admin.create(settings.client())) {
            for (KafkaFuture<Void> created : admin.createTopics(topics).values().values()) {
                awaitCreation(created);
            }
            admin.incrementalAlterConfigs(groups).all().get();
        } catch (ExecutionException e) {
            throw new OutsideFailure(
                    "Kafka at " + settings.address() + " did not set up the topics: " + e.getCause()
                            + ". Check that it is running, and that we may create topics there.",
                    e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new OutsideFailure("Stopped while setting up Kafka's topics.", e);
        }
    }

    private static void awaitCreation(KafkaFuture<Void> created) throws ExecutionException, InterruptedException {
        try {
            created.get();
        } catch (ExecutionException e) {
            if (!(e.getCause() instanceof TopicExistsException)) {
                throw e;
            }
        }
    }

    private static NewTopic newTopic(KafkaSettings settings, Topic<?> topic, Duration retention) {
        return new NewTopic(settings.prefixed(topic.name()), Optional.empty(), Optional.empty())
                .configs(Map.of(
                        "retention.ms",
                        Long.toString(retention.toMillis()),
                        // Kafka deletes whole segments, so one must not stay open for longer.
                        "segment.ms",
                        Long.toString(retention.toMillis()),
                        "max.message.bytes",
                        Integer.toString(KafkaSettings.LARGEST_EVENT_BYTES)));
    }
}
