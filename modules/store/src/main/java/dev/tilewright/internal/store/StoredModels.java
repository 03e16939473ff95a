package dev.tilewright.internal.store;

import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.Handle;

/** Model files by content hash, and the teams' entries for them. */
public record StoredModels(Handle sql) {
    public void addFile(String hash, byte[] content) {
        sql.execute("INSERT INTO model_files VALUES (?, ?) ON CONFLICT DO NOTHING", hash, content);
    }

    /** The bytes of any team's model: check {@link #visibleTo} first where a team asks. */
    public Optional<byte[]> file(String hash) {
        return sql.select("SELECT content FROM model_files WHERE hash = ?", hash)
                .mapTo(byte[].class)
                .findOne();
    }

    public void add(ModelRow model) {
        sql.createUpdate("""
                        INSERT INTO models VALUES
                        (:team, :hash, :name, :method, :game, :parent, :job, :round, :published, :createdAt)
                        ON CONFLICT DO NOTHING""").bindMethods(model).execute();
    }

    /** The team's own entry for a hash, or else a published one. */
    public Optional<ModelRow> visibleTo(String team, String hash) {
        return sql.select(
                        "SELECT * FROM models WHERE hash = ? AND (team = ? OR published) ORDER BY team = ? DESC LIMIT 1",
                        hash,
                        team,
                        team)
                .mapTo(ModelRow.class)
                .findOne();
    }

    /** The team's newest model of that name. */
    public Optional<ModelRow> named(String team, String name) {
        return sql.select(
                        "SELECT * FROM models WHERE team = ? AND name = ? ORDER BY created_at DESC LIMIT 1", team, name)
                .mapTo(ModelRow.class)
                .findOne();
    }

    public List<ModelRow> list(String team, Page page) {
        return sql.select("""
                        SELECT * FROM models WHERE (team = ? OR published) AND (created_at, hash) < (?, ?)
                        ORDER BY created_at DESC, hash DESC LIMIT ?""", team, page.time(), page.id(), page.limit())
                .mapTo(ModelRow.class)
                .list();
    }

    public void update(String team, String hash, String name, boolean published) {
        sql.execute(
                "UPDATE models SET name = ?, published = ? WHERE team = ? AND hash = ?", name, published, team, hash);
    }
}
