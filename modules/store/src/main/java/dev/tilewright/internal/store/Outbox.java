package dev.tilewright.internal.store;

import java.util.List;
import org.jdbi.v3.core.Handle;

/** Events that commit with the change that caused them, and wait here until Kafka has them. */
public record Outbox(Handle sql) {
    @SuppressWarnings("ArrayRecordComponent")
    public record Row(long id, String topic, String eventKey, byte[] payload) {}

    public void post(String topic, String key, byte[] payload) {
        sql.execute("INSERT INTO outbox (topic, event_key, payload) VALUES (?, ?, ?)", topic, key, payload);
    }

    public List<Row> oldest(int limit) {
        return sql.select("SELECT * FROM outbox ORDER BY id LIMIT ?", limit)
                .mapTo(Row.class)
                .list();
    }

    /** Changes never overlap, so no event with a lower id can still appear. */
    public void removeThrough(long id) {
        sql.execute("DELETE FROM outbox WHERE id <= ?", id);
    }
}
