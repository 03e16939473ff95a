package dev.tilewright.internal.store;

import java.util.List;
import org.jdbi.v3.core.Handle;

/** Who did what, in each team. */
public record AuditLog(Handle sql) {
    public record Entry(long id, String actor, String action, String subject, long at) {}

    public void add(String team, String actor, String action, String subject) {
        sql.execute(
                "INSERT INTO audit (team, actor, action, subject, at) VALUES (?, ?, ?, ?, ?)",
                team,
                actor,
                action,
                subject,
                System.currentTimeMillis());
    }

    /** Newest first. An entry's id stands for its time. */
    public List<Entry> list(String team, Page page) {
        return sql.select(
                        "SELECT id, actor, action, subject, at FROM audit WHERE team = ? AND id < ? ORDER BY id DESC LIMIT ?",
                        team,
                        page.time(),
                        page.limit())
                .mapTo(Entry.class)
                .list();
    }
}
