package dev.tilewright.internal.events;

import static java.util.Objects.requireNonNull;

import dev.tilewright.internal.core.OutsideFailure;
import io.prometheus.client.Collector;
import io.prometheus.client.GaugeMetricFamily;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.kafka.clients.admin.GroupListing;
import org.apache.kafka.clients.admin.ListConsumerGroupOffsetsSpec;
import org.apache.kafka.clients.admin.ListGroupsOptions;
import org.apache.kafka.clients.admin.ListOffsetsResult.ListOffsetsResultInfo;
import org.apache.kafka.clients.admin.ListShareGroupOffsetsSpec;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.admin.SharePartitionOffsetInfo;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.TopicPartition;

/** Asks Kafka, at each scrape, how much waits in each topic. */
final class Lags extends Collector {
    private static final String SILENT = "did not say how much is waiting";

    private final Brokers brokers;

    Lags(Brokers brokers) {
        this.brokers = brokers;
    }

    @Override
    public List<MetricFamilySamples> collect() {
        try {
            brokers.probe();
            return List.of(depths(), lags());
        } catch (OutsideFailure outOfReach) {
            return List.of(); // The process's other metrics matter most just then.
        }
    }

    private GaugeMetricFamily depths() {
        GaugeMetricFamily depths = new GaugeMetricFamily(
                "tilewright_queue_depth", "Units of work that no worker has finished.", List.of("topic"));
        Map<String, ListShareGroupOffsetsSpec> groups = new HashMap<>();
        Map<TopicPartition, OffsetSpec> firsts = new HashMap<>();
        for (Topic<?> topic : Topics.WORK) {
            groups.put(brokers.settings.shareGroup(topic), new ListShareGroupOffsetsSpec());
            firsts.put(first(topic), OffsetSpec.latest());
        }
        Map<String, Map<TopicPartition, SharePartitionOffsetInfo>> places = brokers.await(
                SILENT, brokers.admin.listShareGroupOffsets(groups).all());
        Map<TopicPartition, ListOffsetsResultInfo> ends =
                brokers.await(SILENT, brokers.admin.listOffsets(firsts).all());
        for (Topic<?> topic : Topics.WORK) {
            long depth = places.getOrDefault(brokers.settings.shareGroup(topic), Map.of()).values().stream()
                    .filter(Objects::nonNull)
                    .flatMap(place -> place.lag().stream())
                    .reduce(Long::sum)
                    // Kafka keeps no count until a worker has finished something.
                    .orElse(requireNonNull(ends.get(first(topic))).offset());
            depths.addMetric(List.of(topic.name()), (double) depth);
        }
        return depths;
    }

    private GaugeMetricFamily lags() {
        String prefix = brokers.settings.prefix();
        Map<String, ListConsumerGroupOffsetsSpec> groups =
                brokers
                        .await(
                                SILENT,
                                brokers.admin
                                        .listGroups(ListGroupsOptions.forConsumerGroups())
                                        .all())
                        .stream()
                        .map(GroupListing::groupId)
                        .filter(group -> group.matches(Pattern.quote(prefix) + "[a-z]+"))
                        .collect(Collectors.toMap(group -> group, group -> new ListConsumerGroupOffsetsSpec()));
        Map<String, Map<TopicPartition, OffsetAndMetadata>> places = groups.isEmpty()
                ? Map.of()
                : brokers.await(
                        SILENT, brokers.admin.listConsumerGroupOffsets(groups).all());
        Map<TopicPartition, OffsetSpec> read = new HashMap<>();
        places.values()
                .forEach(offsets -> offsets.keySet().forEach(partition -> read.put(partition, OffsetSpec.latest())));
        Map<TopicPartition, ListOffsetsResultInfo> ends =
                brokers.await(SILENT, brokers.admin.listOffsets(read).all());

        GaugeMetricFamily lags = new GaugeMetricFamily(
                "tilewright_consumer_lag", "Facts that a role has yet to handle.", List.of("role", "topic"));
        places.forEach((group, offsets) -> {
            Map<String, Long> byTopic = new TreeMap<>();
            offsets.forEach((partition, place) -> {
                if (place != null && partition.topic().startsWith(prefix)) {
                    byTopic.merge(
                            partition.topic().substring(prefix.length()),
                            requireNonNull(ends.get(partition)).offset() - place.offset(),
                            Long::sum);
                }
            });
            byTopic.forEach((topic, lag) ->
                    lags.addMetric(List.of(group.substring(prefix.length()), topic), lag.doubleValue()));
        });
        return lags;
    }

    private TopicPartition first(Topic<?> topic) {
        return new TopicPartition(brokers.settings.prefixed(topic.name()), 0);
    }
}
