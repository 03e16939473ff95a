package dev.tilewright.internal.pipeline.curate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tilewright.events.JobKind;
import dev.tilewright.events.JobSpec;
import dev.tilewright.events.Proven;
import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.game.Games;
import dev.tilewright.internal.core.game.Goal;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.level.Level;
import dev.tilewright.internal.core.solve.Budget;
import dev.tilewright.internal.core.solve.Judge;
import dev.tilewright.internal.events.LevelWire;
import dev.tilewright.internal.events.Topics;
import dev.tilewright.internal.pipeline.jobs.Lifecycle;
import dev.tilewright.internal.pipeline.jobs.Planning;
import dev.tilewright.internal.pipeline.jobs.Proposal;
import dev.tilewright.internal.pipeline.jobs.Stored;
import dev.tilewright.internal.pipeline.review.Admission;
import dev.tilewright.internal.store.Database;
import dev.tilewright.internal.store.JobRow;
import dev.tilewright.internal.store.LevelRow;
import dev.tilewright.internal.store.RoundKey;
import dev.tilewright.internal.store.Teams;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CuratorTest {
    private static final RoundKey ROUND = new RoundKey("job", 0);
    private static final Game GAME = Games.load("sokoban");

    @TempDir
    Path folder;

    private Database database;

    @BeforeEach
    void open() {
        database = Database.open(folder.resolve("test.db"));
        submit("job");
    }

    private void submit(String job) {
        JobSpec spec =
                Stored.newSpec(JobKind.GENERATE).setModel("search").setCount(50).build();
        database.change(tables -> new Lifecycle(tables)
                .submit(Teams.DEFAULT, job, Proposal.of(spec, GAME, null, List.of()), "test", null));
    }

    @AfterEach
    void close() {
        database.close();
    }

    @Test
    void slicesAreCuratedInOrderAndOnceAcrossARestart() {
        Curator before = new Curator(database);
        before.arrive(slice(2, "@$---."));
        before.arrive(slice(0, "@$."));
        Curator after = new Curator(database);
        after.arrive(slice(0, "@$."));
        after.arrive(slice(1, ".$@", "@$-."));

        assertThat(kept()).containsExactly("@$.", "@$-.", "@$---.");
    }

    @Test
    void theLevelsOfAnEndedRoundLeaveMemoryWhenAnotherBegins() {
        Curator curator = new Curator(database);
        for (String job : List.of("other", "next")) {
            submit(job);
        }
        curator.arrive(slice(0, "@$."));
        curator.arrive(firstSliceOf("other"));
        database.change(tables -> tables.rounds().close(ROUND));

        curator.arrive(firstSliceOf("next"));

        assertThat(curator.remembered()).extracting(RoundKey::job).containsExactly("other", "next");
    }

    @Test
    void aSliceThatWasStagedAndLeftIsTakenUp() {
        database.change(tables -> tables.slices()
                .stage(
                        ROUND,
                        tables.rounds().issue(ROUND),
                        Topics.PROVEN.codec().encode(slice(0, "@$."))));

        new Curator(database).drainAll("job");

        assertThat(kept()).containsExactly("@$.");
    }

    @Test
    void aLargerCapLetsOneJobKeepMoreWorkersBusy() {
        assertThat(requestedAt(0)).hasSize(4);

        database.change(tables -> tables.teams().setMaxSlices(Teams.DEFAULT, 20));

        assertThat(requestedAt(0)).containsExactly(4L, 5L, 6L, 7L, 8L, 9L);
    }

    @Test
    void aLostSliceIsReportedAndNotWaitedFor() {
        Curator curator = new Curator(database);
        curator.arrive(slice(1, "@$."));
        curator.lose(ROUND, 0, "it was poison");

        assertThat(kept()).containsExactly("@$.");
        assertThat(database.read(tables -> tables.jobs().find("job"))
                        .orElseThrow()
                        .message())
                .contains("it was poison");
    }

    @Test
    void aSliceThatCannotBeReadDoesNotBlockThoseBehindIt() {
        Curator curator = new Curator(database);
        Proven ragged = slice(0, "@$-.");
        ragged.getLevels().get(0).setRows(List.of("@$.", "#"));

        assertThatThrownBy(() -> curator.arrive(ragged)).hasMessageContaining("Rows differ");
        curator.lose(ROUND, 0, "ragged");
        curator.arrive(slice(1, "@$."));

        assertThat(kept()).containsExactly("@$.");
    }

    @Test
    void aJobWhoseFirstSlicesAreAllLostFailsWithTheCause() {
        Curator curator = new Curator(database);
        LongStream.range(0, 3).forEach(slice -> curator.lose(ROUND, slice, "the model is broken"));
        database.change(tables -> new Admission(tables).settle(ROUND));

        JobRow job = database.read(tables -> tables.jobs().find("job")).orElseThrow();
        assertThat(job.state()).isEqualTo(JobRow.State.FAILED);
        assertThat(job.message()).contains("the model is broken");
    }

    @Test
    void thePlannerKeepsToTheTeamsCapAndAsksAgainOnlyForWhatIsOverdue() {
        database.change(tables -> tables.teams().setMaxSlices(Teams.DEFAULT, 2));
        assertThat(requestedAt(0)).containsExactly(0L, 1L);
        assertThat(requestedAt(1000)).isEmpty();

        new Curator(database).arrive(slice(1, "@$."));

        assertThat(requestedAt(Duration.ofMinutes(2).toMillis())).containsExactly(0L, 2L);
    }

    private List<Long> requestedAt(long now) {
        return database.write(tables -> {
            tables.outbox().removeThrough(Long.MAX_VALUE);
            new Planning(tables, Teams.DEFAULT).topUp(now);
            return tables.outbox().oldest(100).stream()
                    .map(row -> Topics.GENERATION_REQUESTS
                            .codec()
                            .decode(row.payload())
                            .getSlice())
                    .toList();
        });
    }

    private List<String> kept() {
        return database.read(tables -> tables.levels().waiting("job", 100)).stream()
                .map(LevelRow::tiles)
                .toList();
    }

    private static Proven firstSliceOf(String job) {
        Proven slice = slice(0, "@$.");
        slice.getHeader().setJob(job);
        return slice;
    }

    private static Proven slice(long number, String... rows) {
        List<Level> levels = Stream.of(rows)
                .map(Grid::parse)
                .map(grid -> Level.of("level", GAME.name(), grid)
                        .withJudgement(new Judge(GAME).judge(grid, Budget.GENERATION, Goal.ANY, null)))
                .toList();
        return new Proven(Topics.header(Teams.DEFAULT, "job", number), 0, number, LevelWire.records(levels), List.of());
    }
}
