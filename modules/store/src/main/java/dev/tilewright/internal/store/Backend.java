package dev.tilewright.internal.store;

import java.sql.SQLException;
import java.util.Map;
import javax.sql.DataSource;
import org.jdbi.v3.core.Handle;

/** What differs between the two databases. Migrations and repositories are the same for both. */
sealed interface Backend permits Sqlite, Postgres {
    /** Where it is, for messages. It holds no password. */
    String name();

    /** Connections that are not pooled. */
    DataSource source();

    /** The types that the migrations' placeholders stand for. */
    Map<String, String> types();

    /** The isolation level in which a transaction reads from one snapshot, as a constant's name in JDBC. */
    String snapshots();

    /** A transaction's first step: it waits until no other process is changing anything. */
    void lockWrites(Handle sql);

    /** A transaction's first step: it waits until no other process is sending the outbox, where that can be done. */
    void lockRelay(Handle sql);

    /** Tells whether a failure is the database's own, and no fault of what was asked of it. */
    boolean isOutside(SQLException failure);

    /** What to do about such a failure. */
    String remedy();
}
