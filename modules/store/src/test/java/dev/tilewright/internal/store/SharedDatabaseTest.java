package dev.tilewright.internal.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tilewright.internal.core.BadInput;
import dev.tilewright.internal.core.OutsideFailure;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Two {@link Database}s on one URL share nothing in memory, as two processes do not. */
class SharedDatabaseTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource
    void changesFromTwoProcessesNeverOverlap(Engines engine) {
        String url = engine.fresh(folder);
        try (Database one = Database.at(url);
                Database other = Database.at(url)) {
            inBoth(one, other, database -> {
                for (int i = 0; i < 40; i++) {
                    database.change(tables -> tables.teams().setMaxSlices(Teams.DEFAULT, cap(tables) + 1));
                }
            });
            assertThat(one.<Integer>read(SharedDatabaseTest::cap)).isEqualTo(8 + 80);
        }
    }

    @ParameterizedTest
    @EnumSource
    void aReadSeesOneSnapshot(Engines engine) {
        String url = engine.fresh(folder);
        try (Database one = Database.at(url);
                Database other = Database.at(url)) {
            List<Integer> seen = one.read(tables -> {
                int before = cap(tables);
                other.change(theirs -> theirs.teams().setMaxSlices(Teams.DEFAULT, 99));
                return List.of(before, cap(tables));
            });
            assertThat(seen).containsExactly(8, 8);
        }
    }

    @Test
    void twoProcessesSendEachEventOnceAndInOrder() {
        String url = Engines.POSTGRESQL.fresh(folder);
        List<Long> sent = new CopyOnWriteArrayList<>();
        try (Database one = Database.at(url);
                Database other = Database.at(url)) {
            inBoth(one, other, database -> {
                for (int i = 0; i < 40; i++) {
                    database.change(tables -> tables.outbox().post("topic", "key", new byte[1]));
                    database.relay(rows -> rows.forEach(row -> sent.add(row.id())));
                }
            });
        }
        assertThat(sent).hasSize(80).isSorted().doesNotHaveDuplicates();
    }

    @Test
    void aConnectionLostMidwayIsAnOutageAndChangesNothing() {
        String url = Engines.POSTGRESQL.fresh(folder);
        try (Database database = Database.at(url)) {
            assertThatThrownBy(() -> database.change(tables -> {
                        tables.teams().setMaxSlices(Teams.DEFAULT, 99);
                        Engines.execute(
                                url,
                                "SELECT pg_terminate_backend(pid, 60000) FROM pg_locks WHERE relation = 'write_lock'::regclass");
                    }))
                    .isInstanceOf(OutsideFailure.class)
                    .hasMessageContaining("127.0.0.1:")
                    .hasMessageNotContaining("hush");
            assertThat(database.<Integer>write(SharedDatabaseTest::cap)).isEqualTo(8);
        }
    }

    @Test
    void aDatabaseThatIsNotThereIsNamedWithoutItsPassword() {
        String url = Engines.POSTGRESQL.fresh(folder).replace("/test", "/absent");

        assertThatThrownBy(() -> Database.at(url))
                .isInstanceOf(OutsideFailure.class)
                .hasMessageMatching("The database 127.0.0.1:\\d+/absent\\d+ cannot be opened: .*does not exist.*")
                .hasMessageNotContaining("hush");
        for (String mistaken : List.of(
                "postgres://me:hush@127.0.0.1/db", "jdbc:postgresql://me:hush@127.0.0.1/db", "jdbc:sqlite::memory:")) {
            assertThatThrownBy(() -> Database.at(mistaken))
                    .isInstanceOf(BadInput.class)
                    .hasMessageContaining("jdbc:postgresql://HOST")
                    .hasMessageNotContaining("hush");
        }
    }

    private static int cap(Tables tables) {
        return tables.teams().find(Teams.DEFAULT).orElseThrow().maxSlices();
    }

    private static void inBoth(Database one, Database other, Consumer<Database> work) {
        CompletableFuture<Void> beside = CompletableFuture.runAsync(() -> work.accept(other));
        work.accept(one);
        beside.join();
    }
}
