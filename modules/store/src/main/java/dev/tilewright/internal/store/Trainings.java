package dev.tilewright.internal.store;

import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** Training runs and their checkpoints. */
public record Trainings(Handle sql) {
    private static final String SELECT =
            "SELECT job, round, parent, turn, step, fraction, loss, due_at, model FROM trainings ";

    /** Tells whether the run is new. */
    public boolean open(RoundKey key, @Nullable String parent, long dueAt) {
        return 0
                < sql.execute(
                        "INSERT INTO trainings (job, round, parent, due_at) VALUES (?, ?, ?, ?) ON CONFLICT DO NOTHING",
                        key.job(),
                        key.round(),
                        parent,
                        dueAt);
    }

    public Optional<TrainingRow> find(RoundKey key) {
        return sql.select(SELECT + "WHERE job = ? AND round = ?", key.job(), key.round())
                .mapTo(TrainingRow.class)
                .findOne();
    }

    public List<TrainingRow> of(String job) {
        return sql.select(SELECT + "WHERE job = ? ORDER BY round", job)
                .mapTo(TrainingRow.class)
                .list();
    }

    public byte @Nullable [] checkpoint(RoundKey key) {
        return sql.select("SELECT checkpoint FROM trainings WHERE job = ? AND round = ?", key.job(), key.round())
                .mapTo(byte[].class)
                .one();
    }

    /** Stores the run as it is after a turn, unless another trainer has already stored that turn. */
    public boolean advance(TrainingRow run, byte @Nullable [] checkpoint) {
        return 0
                < sql.createUpdate("""
                        UPDATE trainings SET turn = :turn, step = :step, fraction = :fraction, loss = :loss,
                        due_at = :dueAt, model = :model, checkpoint = :checkpoint
                        WHERE job = :job AND round = :round AND turn = :turn - 1""")
                        .bindMethods(run)
                        .bind("checkpoint", checkpoint)
                        .execute();
    }

    /** Unfinished runs of a team's active jobs that have not advanced in time. */
    public List<TrainingRow> overdue(String team, long now) {
        return sql.select(SELECT + """
                        WHERE model IS NULL AND due_at <= ?
                        AND job IN (SELECT id FROM jobs WHERE team = ? AND state IN %s)""".formatted(Jobs.ACTIVE), now, team)
                .mapTo(TrainingRow.class)
                .list();
    }

    public void setDue(String job, long dueAt) {
        sql.execute("UPDATE trainings SET due_at = ? WHERE job = ? AND model IS NULL", dueAt, job);
    }
}
