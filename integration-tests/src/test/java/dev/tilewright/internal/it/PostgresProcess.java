package dev.tilewright.internal.it;

import dev.tilewright.internal.store.PostgresServer;
import java.nio.file.Path;

/** A cluster's database. */
final class PostgresProcess extends PostgresServer implements Mortal {
    PostgresProcess(Path folder) {
        super(folder, Program.freePort());
    }

    String url() {
        return url("postgres");
    }

    @Override
    public String name() {
        return "database";
    }
}
