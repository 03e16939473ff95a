package dev.tilewright.internal.store;

import java.util.List;
import java.util.Map;
import org.jdbi.v3.core.Handle;

/** What training runs measured as they went. */
public record Curves(Handle sql) {
    /** One figure of one point. */
    public record Row(int round, long step, String figure, double amount) {}

    public void add(RoundKey key, long step, Map<String, Double> figures) {
        figures.forEach((figure, amount) -> sql.execute(
                "INSERT INTO curves VALUES (?, ?, ?, ?, ?) ON CONFLICT DO NOTHING",
                key.job(),
                key.round(),
                step,
                figure,
                amount));
    }

    /** The curve of a job's newest training run, in order. */
    public List<Row> newest(String job) {
        return sql.select("""
                        SELECT round, step, figure, amount FROM curves
                        WHERE job = ? AND round = (SELECT MAX(round) FROM curves WHERE job = ?) ORDER BY step, figure""", job, job).mapTo(Row.class).list();
    }
}
