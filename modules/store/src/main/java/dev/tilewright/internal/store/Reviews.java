package dev.tilewright.internal.store;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jdbi.v3.core.Handle;

/** Leases and decisions, and the seats that they take at a level. */
public record Reviews(Handle sql) {
    private static final String DECIDED = "state IN ('ACCEPT', 'REJECT')";

    public void save(ReviewRow review) {
        sql.createUpdate("""
                        INSERT INTO reviews VALUES (:id, :team, :job, :round, :ordinal, :reviewer, :reviewerName,
                        :state, :expiresAt, :decidedAt, :reason, :edit)
                        ON CONFLICT (id) DO UPDATE SET state = excluded.state, expires_at = excluded.expires_at,
                        decided_at = excluded.decided_at, reason = excluded.reason, edit = excluded.edit""").bindMethods(review).execute();
    }

    public Optional<ReviewRow> find(String team, String id) {
        return rows("WHERE team = ? AND id = ?", team, id).stream().findFirst();
    }

    /** In the order that they were decided. */
    public List<ReviewRow> ofLevel(String job, long ordinal) {
        return rows("WHERE job = ? AND ordinal = ? ORDER BY decided_at, id", job, ordinal);
    }

    public List<ReviewRow> heldBy(String team, String reviewer) {
        return rows(
                "WHERE team = ? AND reviewer = ? AND decided_at = 0 AND state = 'LEASED' ORDER BY expires_at",
                team,
                reviewer);
    }

    public Optional<ReviewRow> lastDecidedBy(String team, String reviewer) {
        return rows(
                        "WHERE team = ? AND reviewer = ? AND decided_at > 0 ORDER BY decided_at DESC LIMIT 1",
                        team,
                        reviewer)
                .stream()
                .findFirst();
    }

    /** The tiles of the levels that a reviewer has last decided on, and of some that they hold: so many of each. */
    public List<String> tilesSeenBy(String team, String reviewer, int limit) {
        return sql.select("""
                        SELECT tiles FROM (
                            SELECT * FROM (SELECT job, ordinal FROM reviews WHERE team = ? AND reviewer = ?
                                AND decided_at > 0 ORDER BY decided_at DESC LIMIT ?) AS decided
                            UNION ALL
                            SELECT * FROM (SELECT job, ordinal FROM reviews WHERE team = ? AND reviewer = ?
                                AND decided_at = 0 AND state = 'LEASED' ORDER BY expires_at DESC LIMIT ?) AS held
                        ) AS seen JOIN levels ON levels.collection = seen.job AND levels.ordinal = seen.ordinal""", team, reviewer, limit, team, reviewer, limit)
                .mapTo(String.class)
                .list();
    }

    public List<ReviewRow> expired(String team, long now) {
        return rows("WHERE team = ? AND state = 'LEASED' AND expires_at <= ?", team, now);
    }

    /** A job's decisions on levels that are no longer under review, newest first. The rest stay blind. */
    public List<ReviewRow> settled(String job, Page page) {
        return rows("""
                WHERE job = ? AND %s AND (decided_at, id) < (?, ?) AND NOT EXISTS (SELECT 1 FROM levels
                WHERE collection = reviews.job AND levels.ordinal = reviews.ordinal AND levels.state = 'REVIEWING')
                ORDER BY decided_at DESC, id DESC LIMIT ?""".formatted(DECIDED), job, page.time(), page.id(), page.limit());
    }

    /** Levels with a free seat that a reviewer has neither decided nor holds, in order. */
    public List<LevelRow> unseen(String job, String reviewer, int limit) {
        return sql.select(Levels.SELECT + """
                        WHERE collection = ? AND state = 'REVIEWING' AND seats > 0 AND NOT EXISTS (SELECT 1 FROM reviews
                        WHERE job = levels.collection AND reviews.ordinal = levels.ordinal AND reviewer = ?
                        AND reviews.state <> 'LAPSED') ORDER BY ordinal LIMIT ?""", job, reviewer, limit)
                .mapTo(LevelRow.class)
                .list();
    }

    /** The ordinals of a job's levels that a reviewer has held and let go. */
    public Set<Long> lapsed(String team, String job, String reviewer) {
        return sql.select(
                        "SELECT ordinal FROM reviews WHERE team = ? AND reviewer = ? AND decided_at = 0 AND job = ? AND state = 'LAPSED'",
                        team,
                        reviewer,
                        job)
                .mapTo(Long.class)
                .set();
    }

    /** Tells whether someone else holds a lease on a level that this reviewer could otherwise take. */
    public boolean heldByOthers(String job, String reviewer) {
        return sql.select("""
                        SELECT 1 FROM reviews AS theirs WHERE job = ? AND state = 'LEASED' AND reviewer <> ?
                        AND NOT EXISTS (SELECT 1 FROM reviews WHERE job = theirs.job AND ordinal = theirs.ordinal
                        AND reviewer = ? AND state <> 'LAPSED') LIMIT 1""", job, reviewer, reviewer)
                .mapTo(int.class)
                .findOne()
                .isPresent();
    }

    /** The level under review that has had least attention, if there is one that nobody has decided on. */
    public Optional<LevelRow> leastAttended(String job) {
        return sql.select(Levels.SELECT + """
                        WHERE collection = ? AND state = 'REVIEWING' AND NOT EXISTS (SELECT 1 FROM reviews
                        WHERE job = levels.collection AND reviews.ordinal = levels.ordinal AND reviews.%s)
                        ORDER BY seats DESC, ordinal DESC LIMIT 1""".formatted(DECIDED), job)
                .mapTo(LevelRow.class)
                .findOne();
    }

    /** Tells whether the level had a seat free. */
    public boolean takeSeat(String job, long ordinal) {
        return 0 < sql.execute("""
                UPDATE levels SET seats = seats - 1
                WHERE collection = ? AND ordinal = ? AND state = 'REVIEWING' AND seats > 0""", job, ordinal);
    }

    public void freeSeat(String job, long ordinal) {
        sql.execute("UPDATE levels SET seats = seats + 1 WHERE collection = ? AND ordinal = ?", job, ordinal);
    }

    /** Of all pairs of decisions on one level of a round, the share that agree. */
    public Optional<Double> agreement(RoundKey key) {
        return sql.select("""
                        SELECT avg(CASE WHEN one.state = other.state THEN 1.0 ELSE 0.0 END)
                        FROM reviews AS one JOIN reviews AS other
                        ON other.job = one.job AND other.ordinal = one.ordinal AND other.reviewer > one.reviewer
                        WHERE one.job = ? AND one.round = ? AND one.%1$s AND other.%1$s""".formatted(DECIDED), key.job(), key.round())
                .mapTo(Double.class)
                .findOne();
    }

    private List<ReviewRow> rows(String clauses, Object... arguments) {
        return sql.select("SELECT * FROM reviews " + clauses, arguments)
                .mapTo(ReviewRow.class)
                .list();
    }
}
