package dev.tilewright.internal.store;

import java.util.List;
import org.jdbi.v3.core.Handle;

/** The trajectories that a job keeps, each an encoded Avro {@code Trajectory}. */
public record Trajectories(Handle sql) {
    @SuppressWarnings("ArrayRecordComponent")
    public record Row(long ordinal, byte[] trajectory) {}

    /** Adds to a job's trajectories, and drops the oldest beyond {@code most}. */
    public void add(String job, List<byte[]> trajectories, int most) {
        long newest = sql.select("SELECT COALESCE(MAX(ordinal), 0) FROM trajectories WHERE job = ?", job)
                .mapTo(Long.class)
                .one();
        for (byte[] trajectory : trajectories) {
            sql.execute("INSERT INTO trajectories VALUES (?, ?, ?)", job, ++newest, trajectory);
        }
        sql.execute("DELETE FROM trajectories WHERE job = ? AND ordinal <= ?", job, newest - most);
    }

    /** The oldest first. */
    public List<Row> after(String job, long ordinal, int limit) {
        return sql.select(
                        "SELECT ordinal, trajectory FROM trajectories WHERE job = ? AND ordinal > ? ORDER BY ordinal LIMIT ?",
                        job,
                        ordinal,
                        limit)
                .mapTo(Row.class)
                .list();
    }
}
