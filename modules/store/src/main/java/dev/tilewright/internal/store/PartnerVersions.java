package dev.tilewright.internal.store;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jdbi.v3.core.Handle;

/** The versions of each team's partners, and the turns that they have learned from. */
public record PartnerVersions(Handle sql) {
    private static final String SELECT =
            "SELECT team, partner, version, cause, source, turns, trained, hash, created_at"
                    + " FROM partner_versions WHERE team = ? AND partner = ? ";

    public enum Cause {
        START,
        TURN,
        RESTORE
    }

    /**
     * One version.
     *
     * @param source by its cause: the model's name, the designer's, or the earlier version's number
     * @param turns how many it has learned from
     * @param trained whether it was trained on levels before that
     */
    public record Row(
            String team,
            String partner,
            int version,
            Cause cause,
            String source,
            long turns,
            boolean trained,
            String hash,
            long createdAt) {}

    /** Tells whether the version's number was still free. */
    public boolean add(Row version, byte[] file) {
        return sql.createUpdate("""
                        INSERT INTO partner_versions VALUES
                        (:team, :partner, :version, :cause, :source, :turns, :trained, :hash, :createdAt, :file)
                        ON CONFLICT DO NOTHING""").bindMethods(version).bind("file", file).execute() == 1;
    }

    /** Newest first, from below a number. */
    public List<Row> list(String team, String partner, long below, int limit) {
        return sql.select(SELECT + "AND version < ? ORDER BY version DESC LIMIT ?", team, partner, below, limit)
                .mapTo(Row.class)
                .list();
    }

    public Optional<byte[]> file(String team, String partner, int version) {
        return sql.select(
                        "SELECT content FROM partner_versions WHERE team = ? AND partner = ? AND version = ?",
                        team,
                        partner,
                        version)
                .mapTo(byte[].class)
                .findOne();
    }

    /**
     * Of the learned versions up to a number, keeps only those that are a multiple of {@code every}, and those that a
     * start or a restore replaced.
     */
    public void thin(String team, String partner, int upTo, int every) {
        sql.createUpdate("""
                        DELETE FROM partner_versions
                        WHERE team = :team AND partner = :partner AND cause = 'TURN' AND version <= :upTo
                        AND version % :every <> 0 AND version + 1 NOT IN
                        (SELECT version FROM partner_versions WHERE team = :team AND partner = :partner AND cause <> 'TURN')""")
                .bindMap(Map.of("team", team, "partner", partner, "upTo", upTo, "every", every))
                .execute();
    }

    /** Notes that an event is being learned from, and tells whether that is new. */
    public boolean noteLesson(String team, String event) {
        return sql.execute("INSERT INTO partner_lessons VALUES (?, ?) ON CONFLICT DO NOTHING", team, event) == 1;
    }
}
