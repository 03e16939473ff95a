package dev.tilewright.internal.pipeline.curate;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.tilewright.events.Mended;
import dev.tilewright.events.Proven;
import dev.tilewright.events.ReviewRequest;
import dev.tilewright.internal.core.generate.Order;
import dev.tilewright.internal.core.generate.Tally;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.level.Level;
import dev.tilewright.internal.events.LevelWire;
import dev.tilewright.internal.events.Topics;
import dev.tilewright.internal.pipeline.jobs.Job;
import dev.tilewright.internal.pipeline.jobs.Recent;
import dev.tilewright.internal.pipeline.jobs.Stored;
import dev.tilewright.internal.store.Database;
import dev.tilewright.internal.store.LevelRow;
import dev.tilewright.internal.store.RoundKey;
import dev.tilewright.internal.store.RoundRow;
import dev.tilewright.internal.store.Slices;
import dev.tilewright.internal.store.Tables;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Stages slices as they arrive, and drains them in slice order, so that a seed gives the same levels with any number
 * of workers. Draining pauses while a round has all the levels that it needs. For one thread.
 */
public final class Curator {
    /** A bootstrap round ends after this many attempts for each level wanted: the next model may do better. */
    private static final int ATTEMPTS_PER_LEVEL = 40;

    private static final int LEAST_ATTEMPTS = 2000;
    private static final int MOST_LOST_AT_START = 3;
    private static final ObjectMapper JSON = new ObjectMapper();

    private record Due(Job job, RoundRow round, Slices.Row slice) {}

    /** A sieve that has seen just so many slices of its round. */
    private record Stage(RoundKey key, long curated) {}

    private final Database database;
    private final Recent<Stage, Sieve> sieves = new Recent<>(32, sieve -> {});

    public Curator(Database database) {
        this.database = database;
    }

    public void arrive(Proven slice) {
        RoundKey key = new RoundKey(slice.getHeader().getJob(), slice.getRound());
        // A slice that cannot be read must fail here: once staged, it would stand in the way of all behind it.
        Stream.concat(slice.getLevels().stream(), slice.getMended().stream().map(Mended::getLevel))
                .forEach(LevelWire::check);
        byte[] payload = Topics.PROVEN.codec().encode(slice);
        database.change(tables -> stage(tables, key, slice.getSlice(), payload));
        drain(key);
    }

    /** Goes on without a slice that will never come, and has its job say so. */
    public void lose(RoundKey key, long slice, String cause) {
        database.change(tables -> {
            if (stage(tables, key, slice, null)) {
                tables.jobs().setMessage(key.job(), "Slice " + slice + " was given up: " + cause);
            }
        });
        drain(key);
    }

    public void drain(RoundKey key) {
        for (Optional<Due> due = next(key); due.isPresent(); due = next(key)) {
            curate(due.get());
        }
    }

    /** Takes up slices that were staged and left, as in a database that was restored without its events. */
    public void drainAll(String job) {
        database.read(tables -> tables.rounds().of(job)).forEach(round -> drain(round.key()));
    }

    private static boolean stage(Tables tables, RoundKey key, long slice, byte @Nullable [] payload) {
        Optional<RoundRow> round = tables.rounds().find(key).filter(found -> !found.closed());
        boolean awaited = round.isPresent()
                && (slice >= round.get().curated() || Job.get(tables, key.job()).isExternal());
        if (awaited) {
            tables.slices().stage(key, slice, payload);
        }
        return awaited;
    }

    private Optional<Due> next(RoundKey key) {
        return database.read(tables -> tables.rounds().find(key).flatMap(round -> {
            Job job = Job.get(tables, key.job());
            return job.demand(round) <= 0
                    ? Optional.empty()
                    : tables.slices()
                            .firstStaged(key)
                            .filter(slice -> job.isExternal() || slice.slice() == round.curated())
                            .map(slice -> new Due(job, round, slice));
        }));
    }

    private void curate(Due due) {
        RoundRow round = due.round();
        // Taken out while in use: if the commit fails, it has seen levels that were never stored.
        Sieve sieve = sieves.take(new Stage(round.key(), round.curated())).orElseGet(() -> rebuild(due));
        byte[] payload = due.slice().payload();
        Sieve.Sifted sifted = payload == null
                ? sieve.lose(tally(round))
                : sieve.sift(Topics.PROVEN.codec().decode(payload), tally(round));
        List<LevelRow> rows = new ArrayList<>();
        for (Level level : sifted.kept()) {
            long ordinal = Job.ordinal(round.round(), round.kept() + rows.size());
            rows.add(Stored.row(round.key(), ordinal, round.team(), LevelRow.State.WAITING, level));
        }
        String shortfall = shortfall(due, sieve.order(), sifted.tally());
        if (database.write(tables -> commit(tables, due, sifted, rows, shortfall))) {
            sieves.put(new Stage(round.key(), round.curated() + 1), sieve);
        }
    }

    private static boolean commit(
            Tables tables, Due due, Sieve.Sifted sifted, List<LevelRow> rows, @Nullable String shortfall) {
        RoundKey key = due.round().key();
        RoundRow now = tables.rounds().find(key).orElseThrow();
        if (now.closed() || now.curated() != due.round().curated()) {
            return false;
        }
        long slice = due.slice().slice();
        tables.levels().add(rows);
        tables.slices().markCurated(key, slice);
        String tally = JSON.valueToTree(sifted.tally()).toString();
        tables.rounds().countCurated(key, rows.size(), due.slice().payload() == null, tally, shortfall);
        Stored.post(
                tables,
                Topics.REVIEW_REQUESTS,
                new ReviewRequest(
                        due.job().header("curated", key.round(), slice),
                        key.round(),
                        slice,
                        now.curated() + 1,
                        sifted.counts(),
                        LevelWire.records(sifted.kept())));
        return true;
    }

    private static @Nullable String shortfall(Due due, Order order, Tally tally) {
        Job job = due.job();
        if (job.isExternal()) {
            return null;
        }
        if (tally.attempts() == 0) {
            return due.round().lost() + 1 < MOST_LOST_AT_START
                    ? null
                    : "No slice came through. " + job.row().message();
        }
        long budget =
                Math.max(LEAST_ATTEMPTS, (long) ATTEMPTS_PER_LEVEL * job.spec().getCount());
        if (tally.exhausted(order)) {
            return tally.explain(order);
        }
        if (job.isBootstrap() && tally.attempts() >= budget) {
            return tally.barren() >= tally.attempts()
                    ? tally.explain(order)
                    : "It used its budget of " + budget + " attempts.";
        }
        return null;
    }

    /** The rounds whose levels are held in memory. */
    List<RoundKey> remembered() {
        return sieves.keys().stream().map(Stage::key).toList();
    }

    private void forgetEndedRounds() {
        sieves.keys().stream().filter(stage -> hasEnded(stage.key())).forEach(sieves::take);
    }

    private boolean hasEnded(RoundKey key) {
        return database.read(
                tables -> tables.rounds().find(key).map(RoundRow::closed).orElse(true)
                        || !Job.get(tables, key.job()).active());
    }

    private Sieve rebuild(Due due) {
        forgetEndedRounds();
        RoundKey key = due.round().key();
        List<LevelRow> before = database.read(tables -> tables.levels().before(key));
        List<String> kept = database.read(tables -> tables.levels().tilesOf(key));
        return new Sieve(
                Stored.order(Stored.orderOf(due.round())),
                due.job().minDistance(),
                before.stream().map(level -> Grid.parse(level.tiles())).toList(),
                kept.stream().map(Grid::parse).toList());
    }

    private static Tally tally(RoundRow round) {
        try {
            return round.tally() == null ? Tally.NONE : JSON.readValue(round.tally(), Tally.class);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }
}
