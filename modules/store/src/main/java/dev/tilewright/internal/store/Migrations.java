package dev.tilewright.internal.store;

import dev.tilewright.internal.core.BadInput;
import java.util.stream.Stream;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;

/** Brings a database's tables up to date. On PostgreSQL, processes that start together take turns at it. */
final class Migrations {
    private Migrations() {}

    static void run(Backend backend) {
        try {
            Flyway flyway = Flyway.configure()
                    .dataSource(backend.source())
                    .placeholders(backend.types())
                    .load();
            if (Stream.of(flyway.info().all()).anyMatch(step -> !step.getState().isResolved())) {
                throw new BadInput("The database " + backend.name()
                        + " was written by a newer Tilewright. Upgrade, or choose another --data or --database.");
            }
            flyway.migrate();
        } catch (FlywayException e) {
            throw Database.failure(backend, "cannot be opened", e.getCause() == null ? e : e.getCause());
        }
    }
}
