package dev.tilewright.internal.pipeline.loop;

import dev.tilewright.internal.core.generate.Order;
import dev.tilewright.internal.core.level.Level;
import dev.tilewright.internal.events.OrderWire;
import dev.tilewright.internal.models.ModelFile;
import dev.tilewright.internal.pipeline.jobs.Job;
import dev.tilewright.internal.pipeline.jobs.Lifecycle;
import dev.tilewright.internal.pipeline.jobs.Orders;
import dev.tilewright.internal.pipeline.jobs.Stored;
import dev.tilewright.internal.store.JobRow;
import dev.tilewright.internal.store.LevelRow;
import dev.tilewright.internal.store.Loops;
import dev.tilewright.internal.store.RoundKey;
import dev.tilewright.internal.store.RoundRow;
import dev.tilewright.internal.store.Tables;
import dev.tilewright.internal.store.TrainingRow;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Keeps each bootstrap's {@link Loop} in the database, and carries out its commands in the same transaction. */
public record Bootstrap(Tables tables) {

    /** Starts a job's loop, or takes it up again. */
    public void requested(String id) {
        Job.find(tables, id).filter(Job::isBootstrap).ifPresent(job -> {
            Optional<Loop> loop = load(job);
            if (loop.isEmpty()) {
                String hash = job.spec().getModelHash();
                enter(
                        job,
                        Loop.first(
                                hash,
                                Orders.generatesFirst(
                                        job.spec(),
                                        model(job, hash),
                                        !seeds(job).isEmpty())));
                return;
            }
            // The event that would have moved the loop on may have become a dead letter.
            RoundKey key = new RoundKey(id, loop.get().round());
            tables.trainings().find(key).map(TrainingRow::model).ifPresent(hash -> trained(key, hash));
            roundEnded(key);
            apply(id, new Loop.Event.Resumed());
            if (load(job).orElseThrow().phase() == Loop.Phase.DONE) {
                finish(Job.get(tables, id));
            }
        });
    }

    public void trained(RoundKey key, String model) {
        apply(key.job(), new Loop.Event.Trained(key.round(), model));
    }

    public void roundEnded(RoundKey key) {
        Optional<RoundRow> round = tables.rounds().find(key).filter(RoundRow::closed);
        if (round.isEmpty()) {
            return;
        }
        Job job = Job.get(tables, key.job());
        if (job.isBootstrap() && !Lifecycle.failsItsJob(job, round.get())) {
            boolean corpus =
                    tables.levels().countAccepted(job.id()) > 0 || !seeds(job).isEmpty();
            apply(job.id(), new Loop.Event.RoundEnded(key.round(), corpus));
        }
    }

    private void apply(String id, Loop.Event event) {
        Job job = Job.get(tables, id);
        load(job).ifPresent(loop -> {
            Loop next = loop.after(event, job.spec().getRounds());
            if (!next.equals(loop)) {
                enter(job, next);
            }
        });
    }

    private void enter(Job job, Loop loop) {
        tables.loops().save(job.id(), new Loops.Row(loop.round(), loop.phase().name(), loop.model()));
        tables.jobs().touch(job.id());
        switch (loop.phase()) {
            case TRAINING -> new Lifecycle(tables).train(job, loop.round(), loop.model());
            case GENERATING -> generate(job, loop);
            case DONE -> finish(job);
        }
    }

    private void generate(Job job, Loop loop) {
        Order order = Orders.of(job.spec(), job.game(), model(job, loop.model()), seeds(job), loop.round());
        byte[] record = Stored.ORDERS.encode(OrderWire.record(order, loop.model()));
        tables.rounds().open(new RoundKey(job.id(), loop.round()), job.team(), record);
        new Lifecycle(tables).request(job, loop.round());
    }

    private void finish(Job job) {
        String shortfall = tables.rounds().of(job.id()).stream()
                .filter(round -> job.wanted(round) > 0)
                .map(round -> "Round " + round.round() + " ended with " + round.accepted() + " of "
                        + job.spec().getCount() + " levels. " + round.shortfall())
                .reduce((earlier, later) -> later)
                .orElse(null);
        new Lifecycle(tables).end(job, JobRow.State.DONE, shortfall);
    }

    private Optional<Loop> load(Job job) {
        return tables.loops()
                .find(job.id())
                .map(row -> new Loop(row.round(), Loop.Phase.valueOf(row.phase()), row.model()));
    }

    /** A model that the loop trained is named by the start of its hash, which leads from a level back to it. */
    private @Nullable ModelFile model(Job job, @Nullable String hash) {
        if (hash == null) {
            return null;
        }
        if (hash.equals(job.spec().getModelHash())) {
            return Stored.model(tables, hash, job.spec().getModel());
        }
        String method = Stored.model(tables, hash, hash).manifest().method();
        return Stored.model(tables, hash, method + "-" + hash.substring(0, 8));
    }

    private List<Level> seeds(Job job) {
        return tables.levels().inState(job.id(), LevelRow.State.SEED).stream()
                .map(Stored::level)
                .toList();
    }
}
