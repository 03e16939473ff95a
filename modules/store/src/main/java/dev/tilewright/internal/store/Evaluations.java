package dev.tilewright.internal.store;

import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.Handle;

/** The evaluator's newest figures for each round. */
public record Evaluations(Handle sql) {
    /** The figures are an encoded Avro {@code Evaluation}; the revision is the job's when they last changed. */
    @SuppressWarnings("ArrayRecordComponent")
    public record Row(long revision, byte[] figures) {}

    public Optional<Row> find(RoundKey key) {
        return sql.select(
                        "SELECT revision, figures FROM evaluations WHERE job = ? AND round = ?", key.job(), key.round())
                .mapTo(Row.class)
                .findOne();
    }

    /** In the order of their rounds. */
    public List<Row> changedSince(String job, long revision) {
        return sql.select(
                        "SELECT revision, figures FROM evaluations WHERE job = ? AND revision > ? ORDER BY round",
                        job,
                        revision)
                .mapTo(Row.class)
                .list();
    }

    public void save(RoundKey key, Row row) {
        sql.execute("""
                INSERT INTO evaluations VALUES (?, ?, ?, ?) ON CONFLICT (job, round)
                DO UPDATE SET revision = excluded.revision, figures = excluded.figures""", key.job(), key.round(), row.revision(), row.figures());
    }
}
