package dev.tilewright.internal.pipeline;

import dev.tilewright.internal.core.OutsideFailure;
import dev.tilewright.internal.store.Backlogs;
import dev.tilewright.internal.store.Database;
import dev.tilewright.internal.store.JobRow;
import io.prometheus.client.Collector;
import io.prometheus.client.GaugeMetricFamily;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Asks the database, at each scrape, how much is waiting over all teams. */
final class BacklogGauges extends Collector {
    private final Database database;

    BacklogGauges(Database database) {
        this.database = database;
    }

    @Override
    public List<MetricFamilySamples> collect() {
        try {
            return database.read(tables -> of(tables.backlogs()));
        } catch (OutsideFailure outOfReach) {
            return List.of(); // The process's other metrics matter most just then.
        }
    }

    private static List<MetricFamilySamples> of(Backlogs waiting) {
        GaugeMetricFamily jobs =
                new GaugeMetricFamily("tilewright_jobs", "Jobs that have not ended.", List.of("state"));
        Stream.of(JobRow.State.values())
                .filter(JobRow.State::active)
                .forEach(state ->
                        jobs.addMetric(List.of(state.name().toLowerCase(Locale.ROOT)), (double) waiting.jobs(state)));
        long now = System.currentTimeMillis();
        return List.of(
                jobs,
                new GaugeMetricFamily(
                        "tilewright_slices_in_flight", "Slices that were asked for and have not come.", (double)
                                waiting.slices()),
                new GaugeMetricFamily(
                        "tilewright_outbox_events", "Events in the database that Kafka does not have yet.", (double)
                                waiting.outbox()),
                new GaugeMetricFamily(
                        "tilewright_review_backlog", "Levels that wait for people.", (double) waiting.reviews()),
                new GaugeMetricFamily(
                        "tilewright_review_oldest_seconds",
                        "How long the oldest of them has waited.",
                        (now - waiting.oldestReview().orElse(now)) / 1000.0));
    }
}
