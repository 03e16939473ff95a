package dev.tilewright.internal.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tilewright.internal.core.BadInput;
import dev.tilewright.internal.core.OutsideFailure;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class DatabaseTest {
    private static final RoundKey ROUND = new RoundKey("job", 1);

    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource
    void aChangeAndItsEventsCommitTogetherOrNotAtAll(Engines engine) {
        String url = engine.fresh(folder);
        try (Database database = Database.at(url)) {
            assertThatThrownBy(() -> database.change(tables -> {
                        tables.teams().add(new Teams.Team("lost", 1, 0));
                        tables.outbox().post("topic", "lost", new byte[] {1});
                        throw new IllegalStateException("midway");
                    }))
                    .hasMessage("midway");
            database.change(tables -> {
                tables.teams().add(new Teams.Team("'; DROP TABLE teams; --", 1, 0));
                tables.outbox().post("topic", "kept", new byte[] {2});
            });
        }

        try (Database reopened = Database.at(url)) {
            List<Teams.Team> teams = reopened.read(tables -> tables.teams().list(Page.first(10)));
            List<Outbox.Row> events = reopened.read(tables -> tables.outbox().oldest(10));
            assertThat(teams).extracting(Teams.Team::name).containsExactly("default", "'; DROP TABLE teams; --");
            assertThat(events).extracting(Outbox.Row::eventKey).containsExactly("kept");
        }
    }

    @ParameterizedTest
    @EnumSource
    void aSliceIsStagedOnceHoweverOftenItArrives(Engines engine) {
        try (Database database = Database.at(engine.fresh(folder))) {
            database.change(tables -> {
                openRound(tables);
                tables.slices().issue(ROUND, 0, 0, null);
                tables.slices().stage(ROUND, 0, new byte[] {1});
                tables.slices().stage(ROUND, 0, new byte[] {2});
                assertThat(tables.slices().firstStaged(ROUND).orElseThrow().payload())
                        .containsExactly(1);

                tables.slices().markCurated(ROUND, 0);
                tables.slices().stage(ROUND, 0, new byte[] {3});
                assertThat(tables.slices().firstStaged(ROUND)).isEmpty();
            });
        }
    }

    @ParameterizedTest
    @EnumSource
    void onlyTheFirstTrainerToFinishATurnStoresIt(Engines engine) {
        try (Database database = Database.at(engine.fresh(folder))) {
            database.change(tables -> {
                openRound(tables);
                tables.trainings().open(ROUND, null, 0);
                TrainingRow afterOne = new TrainingRow("job", 1, null, 1, 50, 0.5, 1.0, 0, null);

                assertThat(tables.trainings().advance(afterOne, new byte[] {1})).isTrue();
                assertThat(tables.trainings().advance(afterOne, new byte[] {2})).isFalse();
                assertThat(tables.trainings().checkpoint(ROUND)).containsExactly(1);
            });
        }
    }

    @ParameterizedTest
    @EnumSource
    void aDatabaseFromANewerVersionIsRefused(Engines engine) {
        String url = engine.fresh(folder);
        Database.at(url).close();
        Engines.execute(url, """
                INSERT INTO flyway_schema_history (installed_rank, version, description, type, script, installed_by,
                execution_time, success) VALUES (999, '999', 'later', 'SQL', 'V999__later.sql', '', 0, TRUE)""");

        assertThatThrownBy(() -> Database.at(url))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("newer Tilewright");
    }

    @Test
    void aFileThatIsNoDatabaseIsNamedAndLeftAlone() throws IOException {
        Path file = Files.writeString(folder.resolve("test.db"), "not a database ".repeat(20));

        assertThatThrownBy(() -> Database.open(file))
                .isInstanceOf(OutsideFailure.class)
                .hasMessageContaining(file.toString());
        assertThat(file).content().startsWith("not a database");
    }

    @Test
    void aFileMayHaveAnyName() {
        Database.open(folder.resolve("a b?c.db")).close();
        assertThat(folder.resolve("a b?c.db")).exists();
    }

    @ParameterizedTest
    @EnumSource
    void eventsThatKafkaDidNotTakeAreOfferedAgain(Engines engine) {
        List<String> sent = new ArrayList<>();
        try (Database database = Database.at(engine.fresh(folder))) {
            database.change(tables -> tables.outbox().post("topic", "a\0b", new byte[1]));
            assertThatThrownBy(() -> database.relay(rows -> {
                        throw new OutsideFailure("Kafka is away");
                    }))
                    .hasMessage("Kafka is away");

            assertThat(database.relay(rows -> rows.forEach(row -> sent.add(row.eventKey()))))
                    .isTrue();
            assertThat(database.relay(rows -> sent.add("again"))).isFalse();
        }
        assertThat(sent).containsExactly("a\uFFFDb");
    }

    @ParameterizedTest
    @EnumSource
    void aChangeThatCommitsWhileEventsAreBeingSentRepeatsNone(Engines engine) {
        List<String> sent = new ArrayList<>();
        try (Database database = Database.at(engine.fresh(folder))) {
            database.change(tables -> tables.outbox().post("topic", "first", new byte[1]));

            database.relay(rows -> {
                rows.forEach(row -> sent.add(row.eventKey()));
                CompletableFuture.runAsync(
                                () -> database.change(tables -> tables.outbox().post("topic", "second", new byte[1])))
                        .join();
            });
            database.relay(rows -> rows.forEach(row -> sent.add(row.eventKey())));
        }
        assertThat(sent).containsExactly("first", "second");
    }

    private static void openRound(Tables tables) {
        tables.collections().add(new CollectionRow("job", "default", "name", "game", "source", true, false, 0));
        tables.jobs().add(new JobRow("job", "default", new byte[1], JobRow.State.RUNNING, null, null, "test", 0, 0));
        tables.rounds().open(ROUND, "default", new byte[1]);
    }
}
