package dev.tilewright.internal.store;

import dev.tilewright.internal.core.BadInput;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.sql.DataSource;
import org.jdbi.v3.core.Handle;
import org.postgresql.Driver;
import org.postgresql.PGProperty;
import org.postgresql.ds.PGSimpleDataSource;

/** A database that many machines share. */
final class Postgres implements Backend {
    static final String SCHEME = "jdbc:postgresql:";

    /** A process that freezes while it holds a lock is cut off after this long, so that the others can go on. */
    private static final String LONGEST_PAUSE = "SET LOCAL idle_in_transaction_session_timeout = '20s'; ";

    /** SQL states, or their classes: connection, sign-in, no database, conflict, resources, shutdown, disk, and so on. */
    private static final List<String> OUTSIDE =
            List.of("08", "28", "3D", "40", "53", "57", "58", "25006", "25P03", "55P03");

    private final PGSimpleDataSource source = new PGSimpleDataSource();

    Postgres(String url) {
        Properties given = url.split("\\?", 2)[0].contains("@") ? null : Driver.parseURL(url, null);
        if (given == null) {
            throw new BadInput(
                    "--database cannot be read. Write it as"
                            + " jdbc:postgresql://HOST:PORT/NAME?user=USER&password=PASSWORD, with & and % in a password as %26 and %25.");
        }
        source.setURL(url);
        Map.of(
                        PGProperty.APPLICATION_NAME, "tilewright",
                        PGProperty.LOGIN_TIMEOUT, "10",
                        // Or a server that vanishes without a word would be waited for until TCP gives up.
                        PGProperty.SOCKET_TIMEOUT, "120",
                        PGProperty.REWRITE_BATCHED_INSERTS, "true")
                .forEach((property, value) ->
                        source.setProperty(property, given.getProperty(property.getName(), value)));
    }

    @Override
    public String name() {
        return IntStream.range(0, source.getServerNames().length)
                .mapToObj(i -> source.getServerNames()[i] + ":" + source.getPortNumbers()[i])
                .collect(Collectors.joining(",", "", "/" + source.getDatabaseName()));
    }

    @Override
    public DataSource source() {
        return source;
    }

    @Override
    public Map<String, String> types() {
        return Map.of("serial", "BIGINT GENERATED ALWAYS AS IDENTITY PRIMARY KEY", "bytes", "BYTEA");
    }

    @Override
    public String snapshots() {
        return "TRANSACTION_REPEATABLE_READ";
    }

    /** LOCK takes no snapshot, so the transaction sees all that the last holder wrote. */
    @Override
    public void lockWrites(Handle sql) {
        sql.execute(LONGEST_PAUSE + "LOCK TABLE write_lock IN EXCLUSIVE MODE");
    }

    @Override
    public void lockRelay(Handle sql) {
        sql.execute(LONGEST_PAUSE + "LOCK TABLE relay_lock IN EXCLUSIVE MODE");
    }

    @Override
    public boolean isOutside(SQLException failure) {
        return failure.getSQLState() != null && OUTSIDE.stream().anyMatch(failure.getSQLState()::startsWith);
    }

    @Override
    public String remedy() {
        return "Check that PostgreSQL runs there and has disk space, and the name, user and password in --database.";
    }
}
