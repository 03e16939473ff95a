package dev.tilewright.internal.store;

import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** Teams, and their tokens. Only a token's hash is stored. */
public record Teams(Handle sql) {
    public static final String DEFAULT = "default";

    /** {@code maxSlices} is the cap on the team's work in flight. */
    public record Team(String name, int maxSlices, long createdAt) {}

    public record Token(
            String id,
            String team,
            String name,
            String role,
            String hash,
            long createdAt,
            @Nullable Long revokedAt) {}

    /** Tells whether the name was free. */
    public boolean add(Team team) {
        return 0
                < sql.createUpdate("INSERT INTO teams VALUES (:name, :maxSlices, :createdAt) ON CONFLICT DO NOTHING")
                        .bindMethods(team)
                        .execute();
    }

    public Optional<Team> find(String name) {
        return sql.select("SELECT * FROM teams WHERE name = ?", name)
                .mapTo(Team.class)
                .findOne();
    }

    public List<Team> list(Page page) {
        return sql.select("""
                        SELECT * FROM teams WHERE (created_at, name) < (?, ?)
                        ORDER BY created_at DESC, name DESC LIMIT ?""", page.time(), page.id(), page.limit())
                .mapTo(Team.class)
                .list();
    }

    public void setMaxSlices(String name, int maxSlices) {
        sql.execute("UPDATE teams SET max_slices = ? WHERE name = ?", maxSlices, name);
    }

    public void addToken(Token token) {
        sql.createUpdate("INSERT INTO tokens VALUES (:id, :team, :name, :role, :hash, :createdAt, :revokedAt)")
                .bindMethods(token)
                .execute();
    }

    public Optional<Token> liveToken(String hash) {
        return sql.select("SELECT * FROM tokens WHERE hash = ? AND revoked_at IS NULL", hash)
                .mapTo(Token.class)
                .findOne();
    }

    public Optional<Token> token(String team, String id) {
        return sql.select("SELECT * FROM tokens WHERE team = ? AND id = ?", team, id)
                .mapTo(Token.class)
                .findOne();
    }

    public List<Token> tokens(String team, Page page) {
        return sql.select("""
                        SELECT * FROM tokens WHERE team = ? AND (created_at, id) < (?, ?)
                        ORDER BY created_at DESC, id DESC LIMIT ?""", team, page.time(), page.id(), page.limit())
                .mapTo(Token.class)
                .list();
    }

    public void revoke(String id, long now) {
        sql.execute("UPDATE tokens SET revoked_at = ? WHERE id = ? AND revoked_at IS NULL", now, id);
    }
}
