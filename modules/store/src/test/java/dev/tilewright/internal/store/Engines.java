package dev.tilewright.internal.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.concurrent.atomic.AtomicInteger;

/** The two databases. One PostgreSQL server serves all tests. */
enum Engines {
    SQLITE,
    POSTGRESQL;

    private static final AtomicInteger MADE = new AtomicInteger();
    private static PostgresServer postgres;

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
        if (postgres == null) {
            postgres = new PostgresServer(freshFolder(), freePort());
            Runtime.getRuntime().addShutdownHook(new Thread(postgres::close));
            postgres.start();
        }
        return postgres.url(name) + "&password=hush";
    }

    private static Path freshFolder() {
        try {
            return Files.createTempDirectory(Path.of("target").toAbsolutePath(), "postgres");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static int freePort() {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
