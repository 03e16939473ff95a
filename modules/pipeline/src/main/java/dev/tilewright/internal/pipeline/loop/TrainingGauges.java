package dev.tilewright.internal.pipeline.loop;

import dev.tilewright.internal.pipeline.jobs.Recent;
import dev.tilewright.internal.store.RoundKey;
import io.prometheus.client.CollectorRegistry;
import io.prometheus.client.Gauge;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The newest point of each recent run's training curve, for Prometheus. */
public final class TrainingGauges {
    private static final int RUNS_SHOWN = 32;

    private final Gauge gauge;
    private final Recent<RoundKey, List<String[]>> shown;

    public TrainingGauges(CollectorRegistry metrics) {
        gauge = Gauge.build("tilewright_training", "What a training run measured in its last turn.")
                .labelNames("job_id", "round", "figure")
                .register(metrics);
        shown = new Recent<>(RUNS_SHOWN, series -> series.forEach(gauge::remove));
    }

    void show(RoundKey key, long step, Map<String, Double> point) {
        Map<String, Double> figures = new TreeMap<>(point);
        figures.put("step", (double) step);
        shown.take(key);
        shown.put(
                key,
                figures.keySet().stream().map(figure -> labels(key, figure)).toList());
        figures.forEach((figure, value) -> gauge.labels(labels(key, figure)).set(value));
    }

    private static String[] labels(RoundKey key, String figure) {
        return new String[] {key.job(), Integer.toString(key.round()), figure};
    }
}
