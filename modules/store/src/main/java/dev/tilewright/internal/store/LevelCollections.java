package dev.tilewright.internal.store;

import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.Handle;

/** The collections of all teams. */
public record LevelCollections(Handle sql) {
    public void add(CollectionRow collection) {
        sql.createUpdate("""
                        INSERT INTO collections VALUES
                        (:id, :team, :name, :game, :gameSource, :ofJob, :published, :createdAt)""").bindMethods(collection).execute();
    }

    /** The collection, if it is the team's own or published. */
    public Optional<CollectionRow> visibleTo(String team, String id) {
        return sql.select("SELECT * FROM collections WHERE id = ? AND (team = ? OR published)", id, team)
                .mapTo(CollectionRow.class)
                .findOne();
    }

    public List<CollectionRow> list(String team, Page page) {
        return sql.select("""
                        SELECT * FROM collections WHERE (team = ? OR published) AND (created_at, id) < (?, ?)
                        ORDER BY created_at DESC, id DESC LIMIT ?""", team, page.time(), page.id(), page.limit())
                .mapTo(CollectionRow.class)
                .list();
    }

    public void update(String id, String name, boolean published) {
        sql.execute("UPDATE collections SET name = ?, published = ? WHERE id = ?", name, published, id);
    }

    public void remove(String id) {
        sql.execute("DELETE FROM levels WHERE collection = ?", id);
        sql.execute("DELETE FROM collections WHERE id = ?", id);
    }
}
