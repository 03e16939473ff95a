package dev.tilewright.internal.store;

import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** The jobs of all teams. */
public record Jobs(Handle sql) {
    static final String ACTIVE = "('QUEUED', 'RUNNING', 'REVIEWING')";

    public void add(JobRow job) {
        sql.createUpdate("""
                        INSERT INTO jobs VALUES
                        (:id, :team, :spec, :state, :message, :idempotencyKey, :createdBy, :createdAt, :revision)""").bindMethods(job).execute();
    }

    public Optional<JobRow> find(String id) {
        return sql.select("SELECT * FROM jobs WHERE id = ?", id)
                .mapTo(JobRow.class)
                .findOne();
    }

    public Optional<JobRow> withKey(String team, String key) {
        return sql.select("SELECT * FROM jobs WHERE team = ? AND idempotency_key = ?", team, key)
                .mapTo(JobRow.class)
                .findOne();
    }

    public List<JobRow> list(String team, Page page) {
        return sql.select("""
                        SELECT * FROM jobs WHERE team = ? AND (created_at, id) < (?, ?)
                        ORDER BY created_at DESC, id DESC LIMIT ?""", team, page.time(), page.id(), page.limit())
                .mapTo(JobRow.class)
                .list();
    }

    /** Oldest first. */
    public List<JobRow> inState(String team, JobRow.State state) {
        return sql.select("SELECT * FROM jobs WHERE state = ? AND team = ? ORDER BY created_at, id", state, team)
                .mapTo(JobRow.class)
                .list();
    }

    public List<String> teamsAtWork() {
        return sql.select("SELECT DISTINCT team FROM jobs WHERE state IN " + ACTIVE)
                .mapTo(String.class)
                .list();
    }

    public void setState(String id, JobRow.State state) {
        sql.execute("UPDATE jobs SET state = ?, revision = revision + 1 WHERE id = ?", state, id);
    }

    public void setMessage(String id, @Nullable String message) {
        sql.execute("UPDATE jobs SET message = ?, revision = revision + 1 WHERE id = ?", message, id);
    }

    public void setSpec(String id, byte[] spec) {
        sql.execute("UPDATE jobs SET spec = ?, revision = revision + 1 WHERE id = ?", spec, id);
    }

    /** Tells watchers that something about the job has changed, and returns its new revision. */
    public long touch(String id) {
        return sql.select("UPDATE jobs SET revision = revision + 1 WHERE id = ? RETURNING revision", id)
                .mapTo(long.class)
                .one();
    }
}
