package dev.tilewright.internal.store;

import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** Slices on their way: issued by the planner, staged on arrival, and curated in order. */
public record Slices(Handle sql) {
    /** The payload is an encoded Avro {@code Candidates} for an issued outside slice, and {@code Proven} for a staged one. */
    @SuppressWarnings("ArrayRecordComponent")
    public record Row(long slice, int issues, byte @Nullable [] payload) {}

    /** Notes that a slice was asked for, or asked for again. */
    public void issue(RoundKey key, long slice, long dueAt, byte @Nullable [] payload) {
        sql.execute("""
                INSERT INTO slices VALUES (?, ?, ?, 'ISSUED', 1, ?, ?) ON CONFLICT (job, round, slice)
                DO UPDATE SET issues = slices.issues + 1, due_at = excluded.due_at""", key.job(), key.round(), slice, dueAt, payload);
    }

    /** Keeps a slice's first arrival, and ignores any repeat. With no payload, the slice is lost. */
    public void stage(RoundKey key, long slice, byte @Nullable [] payload) {
        sql.createUpdate("""
                        INSERT INTO slices VALUES (:job, :round, :slice, 'STAGED', 0, 0, :payload)
                        ON CONFLICT (job, round, slice)
                        DO UPDATE SET state = 'STAGED', payload = excluded.payload WHERE slices.state = 'ISSUED'""")
                .bindMethods(key)
                .bind("slice", slice)
                .bind("payload", payload)
                .execute();
    }

    public Optional<Row> firstStaged(RoundKey key) {
        return sql.select("""
                        SELECT slice, issues, payload FROM slices WHERE state = 'STAGED' AND job = ? AND round = ?
                        ORDER BY slice LIMIT 1""", key.job(), key.round()).mapTo(Row.class).findOne();
    }

    public void markCurated(RoundKey key, long slice) {
        sql.execute(
                "UPDATE slices SET state = 'CURATED', payload = NULL WHERE job = ? AND round = ? AND slice = ?",
                key.job(),
                key.round(),
                slice);
    }

    /** Slices that have been asked for and have not arrived. */
    public int inFlight(RoundKey key) {
        return sql.select(
                        "SELECT count(*) FROM slices WHERE state = 'ISSUED' AND job = ? AND round = ?",
                        key.job(),
                        key.round())
                .mapTo(int.class)
                .one();
    }

    public List<Row> overdue(RoundKey key, long now) {
        return sql.select("""
                        SELECT slice, issues, payload FROM slices
                        WHERE state = 'ISSUED' AND job = ? AND round = ? AND due_at <= ?""", key.job(), key.round(), now).mapTo(Row.class).list();
    }

    public void makeOverdue(String job) {
        sql.execute("UPDATE slices SET due_at = 0 WHERE state = 'ISSUED' AND job = ?", job);
    }

    public void clear(RoundKey key) {
        sql.execute("DELETE FROM slices WHERE job = ? AND round = ?", key.job(), key.round());
    }
}
