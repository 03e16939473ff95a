package dev.tilewright.internal.store;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import dev.tilewright.internal.core.BadInput;
import dev.tilewright.internal.core.OutsideFailure;
import java.nio.file.Path;
import java.sql.SQLException;
import java.sql.SQLTransientException;
import java.sql.Types;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.argument.AbstractArgumentFactory;
import org.jdbi.v3.core.argument.Argument;
import org.jdbi.v3.core.config.ConfigRegistry;
import org.jspecify.annotations.Nullable;

/** The database, migrated and ready. Every method blocks. */
public final class Database implements AutoCloseable {
    private static final int CONNECTIONS = 8;
    private static final int EVENTS_AT_ONCE = 64;

    private final Backend backend;
    private final HikariDataSource pool;
    private final Jdbi jdbi;
    // This process's writers queue here, in turn and without a connection each, before one asks for the database's
    // lock.
    private final ReentrantLock writer = new ReentrantLock(true);
    private final Semaphore posted = new Semaphore(0);

    private Database(Backend backend) {
        this.backend = backend;
        Migrations.run(backend);
        HikariConfig pooling = new HikariConfig();
        pooling.setDataSource(backend.source());
        pooling.setTransactionIsolation(backend.snapshots());
        pooling.setMaximumPoolSize(CONNECTIONS);
        pooling.setMinimumIdle(1);
        pooling.setIdleTimeout(60_000);
        pooling.setConnectionTimeout(3000);
        pooling.setValidationTimeout(1000);
        pooling.setInitializationFailTimeout(-1);
        pool = new HikariDataSource(pooling);
        jdbi = Jdbi.create(pool).registerArgument(new Text());
        Tables.ROWS.forEach(row -> jdbi.registerRowMapper(row, new RecordMapper(row)));
    }

    /** Opens a SQLite file, creating or migrating it as needed. */
    public static Database open(Path file) {
        return new Database(new Sqlite(file));
    }

    /** Opens the PostgreSQL or SQLite database at a JDBC URL, creating or migrating its tables as needed. */
    public static Database at(String url) {
        if (url.startsWith(Postgres.SCHEME)) {
            return new Database(new Postgres(url));
        }
        if (url.matches(Sqlite.SCHEME + "[^:].*")) {
            return open(Path.of(url.substring(Sqlite.SCHEME.length())));
        }
        throw new BadInput(
                "--database must be jdbc:postgresql://HOST:PORT/NAME?user=USER&password=PASSWORD, or jdbc:sqlite:FILE.");
    }

    /** Reads from one snapshot, beside any writer. */
    public <T extends @Nullable Object> T read(Function<Tables, T> query) {
        return transaction(handle -> query.apply(new Tables(handle)));
    }

    /** Makes a change, with the events that it posts, wholly or not at all. Changes never overlap, in any processes. */
    public <T extends @Nullable Object> T write(Function<Tables, T> change) {
        writer.lock();
        try {
            return transaction(handle -> {
                backend.lockWrites(handle);
                return change.apply(new Tables(handle));
            });
        } finally {
            writer.unlock();
            if (posted.availablePermits() == 0) {
                posted.release();
            }
        }
    }

    /** {@link #write}, for a change with no result. */
    public void change(Consumer<Tables> change) {
        write(tables -> {
            change.accept(tables);
            return true;
        });
    }

    /** Hands the outbox's oldest events to {@code send}, forgets them once it returns, and tells whether there were any. */
    public boolean relay(Consumer<List<Outbox.Row>> send) {
        if (read(tables -> tables.outbox().oldest(1)).isEmpty()) {
            return false;
        }
        // A handle of its own: inside Jdbi's callbacks, the read and the change would join this transaction and its
        // snapshot.
        return explained(() -> {
            try (Handle lockHolder = jdbi.open()) {
                return lockHolder.inTransaction(held -> {
                    backend.lockRelay(held);
                    List<Outbox.Row> rows = read(tables -> tables.outbox().oldest(EVENTS_AT_ONCE));
                    if (!rows.isEmpty()) {
                        send.accept(rows);
                        change(tables -> tables.outbox()
                                .removeThrough(rows.get(rows.size() - 1).id()));
                    }
                    return true;
                });
            }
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

    static OutsideFailure failure(Backend backend, String verb, Throwable cause) {
        String why = String.valueOf(cause.getMessage())
                .lines()
                .findFirst()
                .orElse("")
                .replaceFirst("\\.$", "");
        return new OutsideFailure(
                "The database " + backend.name() + " " + verb + ": " + why + ". " + backend.remedy(), cause);
    }

    private <T extends @Nullable Object> T transaction(Function<Handle, T> work) {
        return explained(() -> jdbi.inTransaction(work::apply));
    }

    private <T extends @Nullable Object> T explained(Supplier<T> work) {
        try {
            return work.get();
        } catch (RuntimeException e) {
            for (Throwable cause = e; cause != null; cause = cause.getCause()) {
                if (cause instanceof SQLException sql
                        && (sql instanceof SQLTransientException || backend.isOutside(sql))) {
                    throw failure(backend, "failed", sql);
                }
            }
            throw e;
        }
    }

    /** PostgreSQL's text cannot hold the character 0, so in both databases it is stored as the replacement character. */
    private static final class Text extends AbstractArgumentFactory<String> {
        Text() {
            super(Types.VARCHAR);
        }

        @Override
        protected Argument build(String text, ConfigRegistry config) {
            return (position, statement, context) -> statement.setString(position, text.replace('\0', '\uFFFD'));
        }
    }
}
