package dev.tilewright.internal.pipeline.jobs;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.tilewright.events.Header;
import dev.tilewright.events.JobKind;
import dev.tilewright.events.JobRequest;
import dev.tilewright.events.JobSpec;
import dev.tilewright.events.TrainingRequest;
import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.level.Level;
import dev.tilewright.internal.events.OrderWire;
import dev.tilewright.internal.events.Topics;
import dev.tilewright.internal.store.CollectionRow;
import dev.tilewright.internal.store.JobRow;
import dev.tilewright.internal.store.LevelRow;
import dev.tilewright.internal.store.RoundKey;
import dev.tilewright.internal.store.RoundRow;
import dev.tilewright.internal.store.Tables;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The changes of a job's state, each with its events and webhook calls, inside the caller's transaction. */
public record Lifecycle(Tables tables) {
    public static final String JOB_DONE = "job.done";
    public static final String REVIEW_NEEDED = "review.needed";

    /** A training run that has not advanced for this long is asked for again. */
    public static final Duration TURN_OVERDUE = Duration.ofMinutes(2);

    private static final ObjectMapper JSON = new ObjectMapper();

    public Job submit(String team, String id, Proposal proposal, String actor, @Nullable String idempotencyKey) {
        JobSpec spec = proposal.spec();
        Optional<JobRow> earlier =
                idempotencyKey == null ? Optional.empty() : tables.jobs().withKey(team, idempotencyKey);
        if (earlier.isPresent()) {
            Job job = Job.of(tables, earlier.get());
            if (!job.spec().equals(spec)) {
                throw Refusal.conflict(
                        "That Idempotency-Key was used for another request, job " + job.id() + ". Use a new key.");
            }
            return job;
        }
        long now = System.currentTimeMillis();
        Game game = proposal.game();
        RoundKey whole = new RoundKey(id, 0);
        tables.collections()
                .add(new CollectionRow(id, team, spec.getName(), game.name(), game.source(), true, false, now));
        tables.jobs()
                .add(new JobRow(
                        id, team, Stored.SPECS.encode(spec), JobRow.State.QUEUED, null, idempotencyKey, actor, now, 1));
        List<Level> seeds = proposal.seeds();
        tables.levels()
                .add(IntStream.range(0, seeds.size())
                        .mapToObj(i -> Stored.row(whole, i - seeds.size(), team, LevelRow.State.SEED, seeds.get(i)))
                        .toList());
        if (proposal.model() != null) {
            tables.models().addFile(proposal.model().hash(), proposal.model().bytes());
        }
        Job job = Job.get(tables, id);
        if (spec.getKind() == JobKind.GENERATE) {
            tables.rounds()
                    .open(
                            whole,
                            team,
                            Stored.ORDERS.encode(OrderWire.record(proposal.firstOrder(), spec.getModelHash())));
        } else if (spec.getKind() == JobKind.TRAIN) {
            train(job, 0, spec.getModelHash());
        }
        tables.audit().add(team, actor, "job.create", id);
        request(job, 0);
        return job;
    }

    /** Asks the planner, and for round 0 of a bootstrap the loop, to take a job up. */
    public void request(Job job, int round) {
        Header header = job.header("request", round, tables.jobs().touch(job.id()));
        Stored.post(tables, Topics.JOB_REQUESTS, new JobRequest(header, round, job.spec()));
    }

    /** Opens a training run, unless the round has one. */
    public void train(Job job, int round, @Nullable String parent) {
        long due = System.currentTimeMillis() + TURN_OVERDUE.toMillis();
        if (tables.trainings().open(new RoundKey(job.id(), round), parent, due)) {
            requestTurn(job, round, 0);
        }
    }

    public void requestTurn(Job job, int round, long turn) {
        Stored.post(
                tables, Topics.TRAINING_REQUESTS, new TrainingRequest(job.header("turn", round, turn), round, turn));
    }

    /** Moves an active job between running and reviewing. */
    public void run(Job job, boolean reviewing) {
        JobRow.State state = reviewing ? JobRow.State.REVIEWING : JobRow.State.RUNNING;
        if (job.active() && job.row().state() != state) {
            tables.jobs().setState(job.id(), state);
            if (reviewing) {
                announce(job, REVIEW_NEEDED, state);
            }
        }
    }

    public void end(Job job, JobRow.State state, @Nullable String message) {
        if (job.active()) {
            tables.jobs().setState(job.id(), state);
            if (message != null) {
                tables.jobs().setMessage(job.id(), message);
            }
            announce(job, JOB_DONE, state);
        }
    }

    public void cancel(Job job, String actor) {
        if (job.active()) {
            end(job, JobRow.State.CANCELLED, null);
            tables.audit().add(job.team(), actor, "job.cancel", job.id());
        } else if (job.row().state() != JobRow.State.CANCELLED) {
            throw Refusal.conflict("Job " + job.id() + " has already ended.");
        }
    }

    /** Carries on from where the job stopped. With {@code rounds}, a bootstrap goes on to that many. */
    public void resume(Job job, @Nullable Integer rounds, String actor) {
        boolean longer =
                rounds != null && job.isBootstrap() && rounds > job.spec().getRounds();
        if (longer) {
            JobSpec spec = JobSpec.newBuilder(job.spec())
                    .setRounds(requireNonNull(rounds))
                    .build();
            tables.jobs().setSpec(job.id(), Stored.SPECS.encode(spec));
        } else if (job.row().state() == JobRow.State.DONE) {
            throw Refusal.conflict(
                    "Job " + job.id() + " is done." + (job.isBootstrap() ? " Ask for more rounds to go on." : ""));
        }
        if (job.row().state() == JobRow.State.FAILED) {
            tables.jobs().setMessage(job.id(), null);
            tables.rounds().of(job.id()).stream()
                    .filter(round -> round.closed() && failsItsJob(job, round))
                    .forEach(round -> tables.rounds().reopen(round.key()));
        }
        if (!job.active()) {
            tables.jobs().setState(job.id(), JobRow.State.QUEUED);
        }
        tables.slices().makeOverdue(job.id());
        tables.trainings().setDue(job.id(), 0);
        tables.audit().add(job.team(), actor, "job.resume", job.id());
        request(Job.get(tables, job.id()), 0);
    }

    /** A generate job fails if it falls short at all; a bootstrap, if a round gives it nothing to learn from. */
    public static boolean failsItsJob(Job job, RoundRow round) {
        return job.wanted(round) > 0
                && (!job.isBootstrap() || (round.kept() == 0 && !job.spec().getFreezeCorpus()));
    }

    private void announce(Job job, String event, JobRow.State state) {
        String body = JSON.createObjectNode()
                .put("event", event)
                .put("team", job.team())
                .put("job", job.id())
                .put("name", job.collection().name())
                .put("state", state.name().toLowerCase(Locale.ROOT))
                .put("time", Instant.now().toString())
                .toString();
        tables.webhooks().of(job.team()).stream()
                .filter(hook -> hook.eventNames().contains(event))
                .forEach(hook -> tables.webhooks().addCall(hook, body));
    }
}
