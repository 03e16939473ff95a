package dev.tilewright.internal.store;

import java.nio.file.Path;
import java.sql.SQLException;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import javax.sql.DataSource;
import org.jdbi.v3.core.Handle;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteDataSource;
import org.sqlite.SQLiteErrorCode;

/** A database in one file. */
record Sqlite(Path file) implements Backend {
    static final String SCHEME = "jdbc:sqlite:";

    private static final Set<SQLiteErrorCode> OUTSIDE = EnumSet.of(
            SQLiteErrorCode.SQLITE_BUSY,
            SQLiteErrorCode.SQLITE_CANTOPEN,
            SQLiteErrorCode.SQLITE_CORRUPT,
            SQLiteErrorCode.SQLITE_FULL,
            SQLiteErrorCode.SQLITE_IOERR,
            SQLiteErrorCode.SQLITE_READONLY);

    @Override
    public String name() {
        return file.toString();
    }

    @Override
    public DataSource source() {
        SQLiteConfig settings = new SQLiteConfig();
        settings.setJournalMode(SQLiteConfig.JournalMode.WAL);
        settings.setSynchronous(SQLiteConfig.SynchronousMode.NORMAL);
        settings.enforceForeignKeys(true);
        settings.setBusyTimeout(10_000);
        SQLiteDataSource source = new SQLiteDataSource(settings);
        source.setUrl(SCHEME + file.toAbsolutePath().toUri());
        return source;
    }

    @Override
    public Map<String, String> types() {
        return Map.of("serial", "INTEGER PRIMARY KEY AUTOINCREMENT", "bytes", "BLOB");
    }

    @Override
    public String snapshots() {
        return "TRANSACTION_SERIALIZABLE";
    }

    /** Any statement that could write takes the file's one write lock. */
    @Override
    public void lockWrites(Handle sql) {
        sql.execute("DELETE FROM write_lock WHERE FALSE");
    }

    /** The one lock would hold up every change while Kafka answers. Without it, two processes may send an event twice. */
    @Override
    public void lockRelay(Handle sql) {}

    @Override
    public boolean isOutside(SQLException failure) {
        return OUTSIDE.contains(SQLiteErrorCode.getErrorCode(failure.getErrorCode()));
    }

    @Override
    public String remedy() {
        return "Check the disk's free space and the folder's permissions, or restore the file from a backup.";
    }
}
