package dev.tilewright.internal.store;

import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** Where each bootstrap job stands in its loop. */
public record Loops(Handle sql) {
    public record Row(int round, String phase, @Nullable String model) {}

    public Optional<Row> find(String job) {
        return sql.select("SELECT round, phase, model FROM loops WHERE job = ?", job)
                .mapTo(Row.class)
                .findOne();
    }

    public void save(String job, Row loop) {
        sql.execute("""
                INSERT INTO loops VALUES (?, ?, ?, ?) ON CONFLICT (job)
                DO UPDATE SET round = excluded.round, phase = excluded.phase, model = excluded.model""", job, loop.round(), loop.phase(), loop.model());
    }
}
