package dev.tilewright.internal.store;

import java.util.List;
import java.util.UUID;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** The teams' webhooks, and the calls to them that are still to be made. */
public record Webhooks(Handle sql) {
    /** {@code events} holds names, separated by commas. */
    public record Hook(
            String id,
            String team,
            String url,
            String events,
            String secret,
            @Nullable String lastError) {
        public List<String> eventNames() {
            return List.of(events.split(",", -1));
        }
    }

    public record Call(String id, String webhook, String url, String secret, String body, int tries) {}

    public void add(Hook hook) {
        sql.createUpdate("INSERT INTO webhooks VALUES (:id, :team, :url, :events, :secret, :lastError)")
                .bindMethods(hook)
                .execute();
    }

    public List<Hook> of(String team) {
        return sql.select("SELECT * FROM webhooks WHERE team = ? ORDER BY id", team)
                .mapTo(Hook.class)
                .list();
    }

    /** Tells whether the team had it. */
    public boolean remove(String team, String id) {
        return 0 < sql.execute("DELETE FROM webhooks WHERE team = ? AND id = ?", team, id);
    }

    public void addCall(Hook hook, String body) {
        sql.execute(
                "INSERT INTO webhook_calls VALUES (?, ?, ?, 0, 0)",
                UUID.randomUUID().toString(),
                hook.id(),
                body);
    }

    public List<Call> due(long now, int limit) {
        return sql.select("""
                        SELECT calls.id, webhook, url, secret, body, tries
                        FROM webhook_calls AS calls JOIN webhooks ON webhooks.id = webhook
                        WHERE due_at <= ? ORDER BY due_at LIMIT ?""", now, limit).mapTo(Call.class).list();
    }

    /** Puts a due call off while this process makes it. Tells whether it was still due, and no other had taken it. */
    public boolean claim(Call call, long now, long until) {
        return 0
                < sql.execute(
                        "UPDATE webhook_calls SET due_at = ? WHERE id = ? AND due_at <= ?", until, call.id(), now);
    }

    /** Counts a try, and says when the next one is due. */
    public void countTry(Call call, long nextAt) {
        sql.execute("UPDATE webhook_calls SET tries = tries + 1, due_at = ? WHERE id = ?", nextAt, call.id());
    }

    public void removeCall(Call call) {
        sql.execute("DELETE FROM webhook_calls WHERE id = ?", call.id());
    }

    public void setLastError(String id, @Nullable String error) {
        sql.execute("UPDATE webhooks SET last_error = ? WHERE id = ?", error, id);
    }
}
