package dev.tilewright.internal.store;

import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** The orders being filled, with their running counts. */
public record Rounds(Handle sql) {
    public void open(RoundKey key, String team, byte[] order) {
        sql.execute(
                "INSERT INTO rounds (job, round, team, orders) VALUES (?, ?, ?, ?) ON CONFLICT DO NOTHING",
                key.job(),
                key.round(),
                team,
                order);
    }

    public Optional<RoundRow> find(RoundKey key) {
        return sql.select("SELECT * FROM rounds WHERE job = ? AND round = ?", key.job(), key.round())
                .mapTo(RoundRow.class)
                .findOne();
    }

    public List<RoundRow> of(String job) {
        return sql.select("SELECT * FROM rounds WHERE job = ? ORDER BY round", job)
                .mapTo(RoundRow.class)
                .list();
    }

    /** The open rounds of a team's active jobs, oldest job first. */
    public List<RoundRow> atWork(String team) {
        return sql.select("""
                        SELECT rounds.* FROM jobs JOIN rounds ON rounds.job = jobs.id
                        WHERE jobs.team = ? AND NOT closed AND jobs.state IN %s
                        ORDER BY jobs.created_at""".formatted(Jobs.ACTIVE), team)
                .mapTo(RoundRow.class)
                .list();
    }

    /** Takes the next slice number. */
    public long issue(RoundKey key) {
        return sql.select(
                        "UPDATE rounds SET issued = issued + 1 WHERE job = ? AND round = ? RETURNING issued - 1",
                        key.job(),
                        key.round())
                .mapTo(long.class)
                .one();
    }

    public void countCurated(RoundKey key, int kept, boolean lost, String tally, @Nullable String shortfall) {
        sql.execute("""
                UPDATE rounds SET curated = curated + 1, kept = kept + ?, lost = lost + ?, tally = ?, shortfall = ?
                WHERE job = ? AND round = ?""", kept, lost ? 1 : 0, tally, shortfall, key.job(), key.round());
    }

    /** Adds to the counts of review; a number below zero takes away. */
    public void countReview(RoundKey key, int reviewing, int accepted, int rejected) {
        sql.execute("""
                UPDATE rounds SET reviewing = reviewing + ?, accepted = accepted + ?, rejected = rejected + ?
                WHERE job = ? AND round = ?""", reviewing, accepted, rejected, key.job(), key.round());
    }

    public void close(RoundKey key) {
        sql.execute("UPDATE rounds SET closed = TRUE WHERE job = ? AND round = ?", key.job(), key.round());
    }

    /** Gives a round that fell short a fresh attempt budget. */
    public void reopen(RoundKey key) {
        sql.execute("""
                UPDATE rounds SET closed = FALSE, shortfall = NULL, tally = NULL, lost = 0, issued = curated
                WHERE job = ? AND round = ?""", key.job(), key.round());
    }
}
