package dev.tilewright.internal.store;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.PreparedBatch;

/** The levels of all collections. */
public record Levels(Handle sql) {
    private static final String COLUMNS = "collection, ordinal, team, round, state, tiles, record";
    static final String SELECT = "SELECT " + COLUMNS + " FROM levels ";
    private static final String ACCEPTED = "state IN ('AUTO', 'ACCEPTED', 'EDITED')";

    public void add(List<LevelRow> levels) {
        try (PreparedBatch batch =
                sql.prepareBatch("INSERT INTO levels (" + COLUMNS + ") VALUES (?, ?, ?, ?, ?, ?, ?)")) {
            for (LevelRow row : levels) {
                batch.add(
                        row.collection(),
                        row.ordinal(),
                        row.team(),
                        row.round(),
                        row.state(),
                        row.tiles(),
                        row.record());
            }
            batch.execute();
        }
    }

    public Optional<LevelRow> find(String collection, long ordinal) {
        return sql.select(SELECT + "WHERE collection = ? AND ordinal = ?", collection, ordinal)
                .mapTo(LevelRow.class)
                .findOne();
    }

    public List<LevelRow> inState(String collection, LevelRow.State state) {
        return sql.select(SELECT + "WHERE collection = ? AND state = ? ORDER BY ordinal", collection, state)
                .mapTo(LevelRow.class)
                .list();
    }

    public List<LevelRow> waiting(String collection, int limit) {
        return sql.select(
                        SELECT + "WHERE collection = ? AND state = 'WAITING' ORDER BY ordinal LIMIT ?",
                        collection,
                        limit)
                .mapTo(LevelRow.class)
                .list();
    }

    public List<LevelRow> accepted(String collection, long afterOrdinal, int limit) {
        return sql.select(
                        SELECT + "WHERE collection = ? AND ordinal > ? AND " + ACCEPTED + " ORDER BY ordinal LIMIT ?",
                        collection,
                        afterOrdinal,
                        limit)
                .mapTo(LevelRow.class)
                .list();
    }

    public long countAccepted(String collection) {
        return sql.select("SELECT count(*) FROM levels WHERE collection = ? AND " + ACCEPTED, collection)
                .mapTo(long.class)
                .one();
    }

    /** The seeds, and every level decided before a round. */
    public List<LevelRow> before(RoundKey key) {
        return sql.select(
                        SELECT + "WHERE collection = ? AND (state = 'SEED' OR round < ?) ORDER BY ordinal",
                        key.job(),
                        key.round())
                .mapTo(LevelRow.class)
                .list();
    }

    /** The tiles of every level kept in a round. */
    public List<String> tilesOf(RoundKey key) {
        return sql.select(
                        "SELECT tiles FROM levels WHERE collection = ? AND round = ? AND state <> 'SEED'",
                        key.job(),
                        key.round())
                .mapTo(String.class)
                .list();
    }

    /** The seeds and the newest accepted levels: what a reviewer's level is compared with. */
    public List<LevelRow> known(String collection, int limit) {
        List<LevelRow> known = new ArrayList<>(
                sql.select(SELECT + "WHERE collection = ? AND state = 'SEED' LIMIT ?", collection, limit)
                        .mapTo(LevelRow.class)
                        .list());
        known.addAll(sql.select(
                        SELECT + "WHERE collection = ? AND " + ACCEPTED + " ORDER BY ordinal DESC LIMIT ?",
                        collection,
                        limit)
                .mapTo(LevelRow.class)
                .list());
        return known;
    }

    public boolean holdsAnother(LevelRow level, String tiles) {
        return sql.select(
                        "SELECT 1 FROM levels WHERE collection = ? AND ordinal <> ? AND tiles = ? AND state <> 'REJECTED' LIMIT 1",
                        level.collection(),
                        level.ordinal(),
                        tiles)
                .mapTo(int.class)
                .findOne()
                .isPresent();
    }

    /** Moves levels to a state, in which this many more people may lease each. */
    public void move(List<LevelRow> levels, LevelRow.State state, int seats) {
        try (PreparedBatch batch = sql.prepareBatch(
                "UPDATE levels SET state = ?, seats = ?, moved_at = ? WHERE collection = ? AND ordinal = ?")) {
            long now = System.currentTimeMillis();
            levels.forEach(level -> batch.add(state, seats, now, level.collection(), level.ordinal()));
            batch.execute();
        }
    }

    /** Gives a level the tiles and record that its review ended with, and keeps its first record. */
    public void rewrite(LevelRow level, String tiles, String record) {
        sql.execute(
                "UPDATE levels SET original = coalesce(original, record), tiles = ?, record = ? WHERE collection = ? AND ordinal = ?",
                tiles,
                record,
                level.collection(),
                level.ordinal());
    }

    /** The record that a level had before review first rewrote it. */
    public String original(LevelRow level) {
        return sql.select(
                        "SELECT coalesce(original, record) FROM levels WHERE collection = ? AND ordinal = ?",
                        level.collection(),
                        level.ordinal())
                .mapTo(String.class)
                .one();
    }

    public void dropWaiting(String collection) {
        sql.execute("DELETE FROM levels WHERE collection = ? AND state = 'WAITING'", collection);
    }
}
