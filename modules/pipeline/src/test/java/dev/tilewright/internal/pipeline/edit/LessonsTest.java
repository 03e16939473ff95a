package dev.tilewright.internal.pipeline.edit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.events.EditorTurn;
import dev.tilewright.events.RewardedAddition;
import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.game.Games;
import dev.tilewright.internal.events.Topics;
import dev.tilewright.internal.store.Database;
import dev.tilewright.internal.store.PartnerVersions;
import dev.tilewright.internal.store.Teams;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LessonsTest {
    private static final Game GAME = Games.load("binary");
    private static final TeamPartner PARTNER = TeamPartner.of(Teams.DEFAULT, GAME);

    private Database database;

    @BeforeEach
    void open(@TempDir Path folder) {
        database = Database.open(folder.resolve("db"));
        database.change(tables -> PARTNER.ensure(tables, GAME));
    }

    @AfterEach
    void close() {
        database.close();
    }

    @Test
    void twoTrainersThatGetTheSameTurnsLearnEachOnce() {
        CompletableFuture<?> forwards =
                CompletableFuture.runAsync(() -> IntStream.range(0, 16).forEach(this::learn));
        IntStream.range(0, 16).forEach(turn -> learn(15 - turn));
        forwards.join();

        PartnerVersions.Row newest = database.read(PARTNER::newest);
        assertThat(newest.turns()).isEqualTo(16);
        assertThat(newest.version()).isEqualTo(17);
    }

    @Test
    void olderVersionsAreThinnedButForTheOneThatARestoreReplaced() {
        IntStream.range(0, 12).forEach(this::learn);
        database.change(tables -> PARTNER.restore(tables, 3));
        IntStream.range(12, 43).forEach(this::learn);

        List<PartnerVersions.Row> versions =
                database.read(tables -> tables.partners().list(Teams.DEFAULT, PARTNER.id(), Long.MAX_VALUE, 100));
        assertThat(versions)
                .map(PartnerVersions.Row::version)
                .hasSize(25)
                .startsWith(45)
                .endsWith(27, 26, 20, 14, 13, 10, 1);
        assertThat(versions.get(0).turns()).isEqualTo(2 + 31);
    }

    private void learn(int turn) {
        new Lessons(database)
                .learn(new EditorTurn(
                        Topics.header(Teams.DEFAULT, "draft", turn),
                        PARTNER.id(),
                        turn,
                        "Scripted designer",
                        List.of("~~", "~~"),
                        List.of(new RewardedAddition(0, 0, "#", -0.1)),
                        0));
    }
}
