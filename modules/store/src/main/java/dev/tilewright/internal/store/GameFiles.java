package dev.tilewright.internal.store;

import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.Handle;

/** The game files that teams have added. */
public record GameFiles(Handle sql) {
    public void save(String team, String name, String source) {
        sql.execute(
                "INSERT INTO games VALUES (?, ?, ?) ON CONFLICT (team, name) DO UPDATE SET source = excluded.source",
                team,
                name,
                source);
    }

    public Optional<String> source(String team, String name) {
        return sql.select("SELECT source FROM games WHERE team = ? AND name = ?", team, name)
                .mapTo(String.class)
                .findOne();
    }

    public List<String> names(String team) {
        return sql.select("SELECT name FROM games WHERE team = ? ORDER BY name", team)
                .mapTo(String.class)
                .list();
    }
}
