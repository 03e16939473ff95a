package dev.tilewright.internal.store;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import dev.tilewright.internal.core.BadInput;
import dev.tilewright.internal.core.OutsideFailure;
import java.nio.file.Path;
import java.sql.SQLException;
import java.sql.SQLTransientException;
import java.time.Duration;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.JdbiException;
import org.jspecify.annotations.Nullable;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteDataSource;
import org.sqlite.SQLiteErrorCode;

/** The database, migrated and ready. Every method blocks. */
public final class Database implements AutoCloseable {
    private static final Set<SQLiteErrorCode> OUTSIDE = EnumSet.of(
            SQLiteErrorCode.SQLITE_BUSY,
            SQLiteErrorCode.SQLITE_CANTOPEN,
            SQLiteErrorCode.SQLITE_CORRUPT,
            SQLiteErrorCode.SQLITE_FULL,
            SQLiteErrorCode.SQLITE_IOERR,
            SQLiteErrorCode.SQLITE_READONLY);

    private final Path file;
    private final HikariDataSource pool;
    private final Jdbi jdbi;
    // SQLite has one writer, and lets the others sleep and retry. A fair lock serves them in turn instead.
    private final ReentrantLock writer = new ReentrantLock(true);
    private final Semaphore posted = new Semaphore(0);

    private Database(Path file, HikariDataSource pool) {
        this.file = file;
        this.pool = pool;
        jdbi = Jdbi.create(pool);
        Tables.ROWS.forEach(row -> jdbi.registerRowMapper(row, new RecordMapper(row)));
    }

    /** Opens a SQLite file, creating or migrating it as needed. */
    public static Database open(Path file) {
        SQLiteConfig settings = new SQLiteConfig();
        settings.setJournalMode(SQLiteConfig.JournalMode.WAL);
        settings.setSynchronous(SQLiteConfig.SynchronousMode.NORMAL);
        settings.enforceForeignKeys(true);
        settings.setBusyTimeout(10_000);
        SQLiteDataSource source = new SQLiteDataSource(settings);
        source.setUrl("jdbc:sqlite:" + file.toAbsolutePath().toUri());
        migrate(file, source);
        HikariConfig pooling = new HikariConfig();
        pooling.setDataSource(source);
        pooling.setMaximumPoolSize(8);
        pooling.setMinimumIdle(2);
        return new Database(file, new HikariDataSource(pooling));
    }

    /** Reads from one snapshot, beside any writer. */
    public <T extends @Nullable Object> T read(Function<Tables, T> query) {
        return transaction(handle -> query.apply(new Tables(handle)));
    }

    /** Makes a change, with the events that it posts, wholly or not at all. Changes never overlap. */
    public <T extends @Nullable Object> T write(Function<Tables, T> change) {
        writer.lock();
        try {
            T result = transaction(handle -> change.apply(new Tables(handle)));
            if (posted.availablePermits() == 0) {
                posted.release();
            }
            return result;
        } finally {
            writer.unlock();
        }
    }

    /** {@link #write}, for a change with no result. */
    public void change(Consumer<Tables> change) {
        write(tables -> {
            change.accept(tables);
            return true;
        });
    }

    /** Waits until this process has written something, which may have filled the outbox, or until time is up. */
    public void awaitWrite(Duration limit) {
        try {
            boolean unused = posted.tryAcquire(limit.toMillis(), TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public void close() {
        pool.close();
    }

    private <T extends @Nullable Object> T transaction(Function<Handle, T> work) {
        try {
            return jdbi.inTransaction(work::apply);
        } catch (JdbiException e) {
            for (Throwable cause = e; cause != null; cause = cause.getCause()) {
                if (cause instanceof SQLException sql && isOutside(sql)) {
                    throw new OutsideFailure(
                            "The database " + file + " failed: " + sql.getMessage()
                                    + ". Check the disk's free space and the folder's permissions.",
                            e);
                }
            }
            throw e;
        }
    }

    private static boolean isOutside(SQLException failure) {
        return failure instanceof SQLTransientException
                || OUTSIDE.contains(SQLiteErrorCode.getErrorCode(failure.getErrorCode()));
    }

    private static void migrate(Path file, SQLiteDataSource source) {
        try {
            Flyway flyway = Flyway.configure()
                    .dataSource(source)
                    .placeholders(Map.of("serial", "INTEGER PRIMARY KEY AUTOINCREMENT", "bytes", "BLOB"))
                    .load();
            if (Stream.of(flyway.info().all()).anyMatch(step -> !step.getState().isResolved())) {
                throw new BadInput(
                        file + " was written by a newer Tilewright. Upgrade, or choose another --data folder.");
            }
            flyway.migrate();
        } catch (FlywayException e) {
            Throwable cause = e.getCause() == null ? e : e.getCause();
            throw new OutsideFailure(
                    "The database " + file + " cannot be opened: " + cause.getMessage()
                            + ". Restore it from a backup, or choose another --data folder.",
                    e);
        }
    }
}
