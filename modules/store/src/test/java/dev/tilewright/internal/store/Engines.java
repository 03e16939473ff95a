package dev.tilewright.internal.store;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;

/** The two databases. One PostgreSQL server serves all tests. */
enum Engines {
    SQLITE,
    POSTGRESQL;

    private static final AtomicInteger MADE = new AtomicInteger();
    private static EmbeddedPostgres postgres;

    /** The URL of a new, empty database. */
    String fresh(Path folder) {
        String name = "test" + MADE.incrementAndGet();
        if (this == SQLITE) {
            return "jdbc:sqlite:" + folder.resolve(name + ".db");
        }
        execute(url("postgres"), "CREATE DATABASE " + name);
        return url(name);
    }

    static void execute(String url, String statement) {
        try (Connection connection = DriverManager.getConnection(url);
                Statement sql = connection.createStatement()) {
            sql.execute(statement);
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    private static synchronized String url(String name) {
        try {
            if (postgres == null) {
                postgres = EmbeddedPostgres.builder()
                        .setPGStartupWait(Duration.ofMinutes(2))
                        .start();
            }
            return "jdbc:postgresql://127.0.0.1:" + postgres.getPort() + "/" + name + "?user=postgres&password=hush";
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
