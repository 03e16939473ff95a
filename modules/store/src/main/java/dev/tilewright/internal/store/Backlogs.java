package dev.tilewright.internal.store;

import java.util.Optional;
import org.jdbi.v3.core.Handle;

/** How much is waiting, over all teams. */
public record Backlogs(Handle sql) {
    private static final String REVIEWING = " FROM jobs JOIN levels ON levels.collection = jobs.id"
            + " WHERE levels.state = 'REVIEWING' AND jobs.state IN " + Jobs.ACTIVE;

    public long jobs(JobRow.State state) {
        return sql.select("SELECT count(*) FROM jobs WHERE state = ?", state)
                .mapTo(long.class)
                .one();
    }

    public long slices() {
        return count("FROM slices JOIN jobs ON jobs.id = job WHERE slices.state = 'ISSUED' AND jobs.state IN "
                + Jobs.ACTIVE);
    }

    public long outbox() {
        return count("FROM outbox");
    }

    public long reviews() {
        return count(REVIEWING);
    }

    /** When the level that has waited longest was put before people. */
    public Optional<Long> oldestReview() {
        return sql.select("SELECT min(moved_at)" + REVIEWING).mapTo(Long.class).findOne();
    }

    private long count(String rows) {
        return sql.select("SELECT count(*) " + rows).mapTo(long.class).one();
    }
}
