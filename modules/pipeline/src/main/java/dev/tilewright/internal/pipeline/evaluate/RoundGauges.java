package dev.tilewright.internal.pipeline.evaluate;

import dev.tilewright.events.Counts;
import dev.tilewright.events.Evaluation;
import dev.tilewright.events.OrderRecord;
import io.prometheus.client.Collector;
import io.prometheus.client.CollectorRegistry;
import io.prometheus.client.Counter;
import io.prometheus.client.GaugeMetricFamily;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.avro.Schema;

/**
 * The evaluator's figures for Prometheus: totals, and the most recently active rounds one by one. Anyone may read
 * these, so a label holds an id or a hash, and never a name that a team gave to itself, a job or a model.
 */
public final class RoundGauges extends Collector {
    private static final int ROUNDS_SHOWN = 32;
    private static final int METRICS_SHOWN = 12;
    private static final List<Integer> BUCKETS = List.of(1, 2, 4, 8, 16, 32, 64, 128, 256, Integer.MAX_VALUE);

    private final Map<List<String>, Evaluation> rounds = new LinkedHashMap<>();
    private final Counter totals;

    public RoundGauges(CollectorRegistry metrics) {
        totals = Counter.build("tilewright_levels_total", "Attempts, by what became of them.")
                .labelNames("figure")
                .register(metrics);
        counts(new Counts()).keySet().forEach(totals::labels);
        metrics.register(this);
    }

    synchronized void show(OrderRecord order, Evaluation before, Evaluation after) {
        Map<String, Long> earlier = counts(before.getCounts());
        counts(after.getCounts())
                .forEach((figure, count) ->
                        totals.labels(figure).inc((double) (count - earlier.getOrDefault(figure, 0L))));
        String model = order.getModelHash() == null
                ? order.getModel()
                : order.getModelHash().substring(0, 8);
        List<String> labels = List.of(after.getHeader().getJob(), Integer.toString(after.getRound()), model);
        rounds.remove(labels);
        rounds.put(labels, after);
        if (rounds.size() > ROUNDS_SHOWN) {
            rounds.remove(rounds.keySet().iterator().next());
        }
    }

    @Override
    public synchronized List<MetricFamilySamples> collect() {
        List<String> names = List.of("job_id", "round", "model");
        GaugeMetricFamily levels = new GaugeMetricFamily(
                "tilewright_round_levels", "A round's attempts, by what became of them.", with(names, "figure"));
        GaugeMetricFamily agreement = new GaugeMetricFamily(
                "tilewright_round_agreement", "The share of pairs of decisions that agree.", names);
        GaugeMetricFamily spread = new GaugeMetricFamily(
                "tilewright_round_metric_levels",
                "A round's kept levels with a metric at most so high.",
                with(names, "metric", "at_most"));
        rounds.forEach((labels, figures) -> {
            counts(figures.getCounts())
                    .forEach((figure, count) -> levels.addMetric(with(labels, figure), count.doubleValue()));
            levels.addMetric(with(labels, "accepted"), (double) figures.getAccepted());
            levels.addMetric(with(labels, "rejected"), (double) figures.getRejected());
            if (figures.getAgreement() != null) {
                agreement.addMetric(labels, figures.getAgreement());
            }
            figures.getHistograms().entrySet().stream().limit(METRICS_SHOWN).forEach(metric -> {
                for (int bound : BUCKETS) {
                    String atMost = bound == Integer.MAX_VALUE ? "+Inf" : Integer.toString(bound);
                    spread.addMetric(with(labels, metric.getKey(), atMost), countUpTo(metric.getValue(), bound));
                }
            });
        });
        return List.of(levels, agreement, spread);
    }

    /** Each count under its name in the schema. */
    public static Map<String, Long> counts(Counts counts) {
        Map<String, Long> named = new LinkedHashMap<>();
        for (Schema.Field field : counts.getSchema().getFields()) {
            named.put(field.name(), (Long) counts.get(field.pos()));
        }
        return named;
    }

    private static double countUpTo(Map<String, Long> histogram, int bound) {
        return histogram.entrySet().stream()
                .filter(bar -> Integer.parseInt(bar.getKey()) <= bound)
                .mapToDouble(bar -> bar.getValue().doubleValue())
                .sum();
    }

    private static List<String> with(List<String> labels, String... more) {
        return Stream.concat(labels.stream(), Stream.of(more)).toList();
    }
}
