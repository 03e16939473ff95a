package dev.tilewright.internal.events;

import dev.tilewright.internal.core.OutsideFailure;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.apache.kafka.clients.admin.AlterConfigOp;
import org.apache.kafka.clients.admin.ConfigEntry;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.common.config.ConfigResource;
import org.apache.kafka.common.errors.AuthorizationException;
import org.apache.kafka.common.errors.TopicExistsException;

/** Makes the topics and group settings that are missing, and checks those that someone else has made. */
record TopicSetup(Brokers brokers, TopicShape shape) {
    private static final Duration WORK_RETENTION = Duration.ofDays(1);
    private static final Duration FACT_RETENTION = Duration.ofDays(7);
    private static final Duration PASSING_RETENTION = Duration.ofMinutes(5);
    private static final int USUAL_REPLICAS = 3;
    private static final String LARGEST = "max.message.bytes";
    private static final ConfigEntry FROM_THE_START = new ConfigEntry("share.auto.offset.reset", "earliest");

    void run() {
        int count = brokers.count();
        brokers.checkShareGroups();
        Set<String> existing = brokers.await(
                "did not list its topics", brokers.admin.listTopics().names());
        List<NewTopic> wanted = topics(shape.replicas() == 0 ? Math.min(USUAL_REPLICAS, count) : shape.replicas());
        create(wanted.stream().filter(topic -> !existing.contains(topic.name())).toList());
        check(wanted.stream().map(NewTopic::name).filter(existing::contains).toList());
        readFromTheStart();
    }

    private List<NewTopic> topics(int replicas) {
        List<NewTopic> topics = new ArrayList<>();
        // A share group deals its workers out among partitions, so only with one can any worker take any record.
        Topics.WORK.forEach(topic -> topics.add(topic(topic, 1, replicas, WORK_RETENTION)));
        Topics.PASSING.forEach(topic -> topics.add(topic(topic, 1, replicas, PASSING_RETENTION)));
        Topics.FACTS.forEach(topic -> topics.add(topic(topic, shape.partitions(), replicas, FACT_RETENTION)));
        return topics;
    }

    private NewTopic topic(Topic<?> topic, int partitions, int replicas, Duration retention) {
        String millis = Long.toString(retention.toMillis());
        return new NewTopic(brokers.settings.prefixed(topic.name()), partitions, (short) replicas)
                .configs(Map.of(
                        "retention.ms",
                        millis,
                        // Kafka deletes whole segments, so one must not stay open for longer.
                        "segment.ms",
                        millis,
                        "min.insync.replicas",
                        Integer.toString(replicas / 2 + replicas % 2),
                        LARGEST,
                        Integer.toString(KafkaSettings.LARGEST_EVENT_BYTES)));
    }

    private void create(List<NewTopic> missing) {
        List<String> forbidden = new ArrayList<>();
        brokers.admin.createTopics(missing).values().forEach((name, created) -> {
            try {
                brokers.await("did not make the topic " + name, created);
            } catch (OutsideFailure e) {
                if (e.getCause() instanceof AuthorizationException) {
                    forbidden.add(name);
                } else if (!(e.getCause() instanceof TopicExistsException)) {
                    throw e;
                }
            }
        });
        if (!forbidden.isEmpty()) {
            throw new OutsideFailure(brokers.settings + " lacks these topics, and we may not make them: "
                    + String.join(", ", new TreeSet<>(forbidden)) + ". Have them made as docs/cluster.md says.");
        }
    }

    private void check(List<String> topics) {
        List<ConfigResource> resources = topics.stream()
                .map(name -> new ConfigResource(ConfigResource.Type.TOPIC, name))
                .toList();
        brokers.await(
                        "did not describe our topics",
                        brokers.admin.describeConfigs(resources).all())
                .forEach((topic, config) -> {
                    String largest = config.get(LARGEST).value();
                    if (Long.parseLong(largest) < KafkaSettings.LARGEST_EVENT_BYTES) {
                        throw new OutsideFailure(brokers.settings + ": the topic " + topic.name() + " has " + LARGEST
                                + "=" + largest + ", too little for our events. Raise it to "
                                + KafkaSettings.LARGEST_EVENT_BYTES + ".");
                    }
                });
    }

    /** Otherwise work that is sent before a topic's first worker joins would be passed over. */
    private void readFromTheStart() {
        List<ConfigResource> groups = Topics.WORK.stream()
                .map(topic -> new ConfigResource(ConfigResource.Type.GROUP, brokers.settings.shareGroup(topic)))
                .toList();
        Map<ConfigResource, Collection<AlterConfigOp>> changes = new HashMap<>();
        brokers.await(
                        "did not describe our share groups",
                        brokers.admin.describeConfigs(groups).all())
                .forEach((group, config) -> {
                    if (!FROM_THE_START
                            .value()
                            .equals(config.get(FROM_THE_START.name()).value())) {
                        changes.put(group, List.of(new AlterConfigOp(FROM_THE_START, AlterConfigOp.OpType.SET)));
                    }
                });
        brokers.admin
                .incrementalAlterConfigs(changes)
                .values()
                .forEach((group, changed) -> brokers.await(
                        "did not set " + FROM_THE_START.name() + "=" + FROM_THE_START.value() + " for the group "
                                + group.name(),
                        changed));
    }
}
