package dev.tilewright.internal.pipeline;

import static dev.tilewright.internal.events.Route.on;

import dev.tilewright.events.DeadLetter;
import dev.tilewright.events.DecisionKind;
import dev.tilewright.events.JobRequest;
import dev.tilewright.events.JobSpec;
import dev.tilewright.events.ReviewDecision;
import dev.tilewright.internal.core.BadInput;
import dev.tilewright.internal.events.Bus;
import dev.tilewright.internal.events.Topics;
import dev.tilewright.internal.pipeline.jobs.Catalogue;
import dev.tilewright.internal.pipeline.jobs.Job;
import dev.tilewright.internal.pipeline.jobs.Lifecycle;
import dev.tilewright.internal.pipeline.jobs.Planning;
import dev.tilewright.internal.pipeline.jobs.Proposal;
import dev.tilewright.internal.store.Database;
import dev.tilewright.internal.store.JobRow;
import io.prometheus.client.CollectorRegistry;
import io.vertx.core.Future;
import java.time.Duration;
import java.util.Set;

/** Takes jobs up, and keeps slices in flight for them, and tells Prometheus how much is waiting anywhere. */
final class PlannerVerticle extends Role {
    /** The roles without whose events a job cannot go on. A slice that is lost is the curator's concern. */
    private static final Set<String> VITAL = Set.of("planner", "trainer", "bootstrap", "review");

    private final Database database;

    PlannerVerticle(Bus bus, Database database, CollectorRegistry metrics) {
        super("planner", bus);
        this.database = database;
        metrics.register(bus.lags());
        metrics.register(new BacklogGauges(database));
    }

    @Override
    public Future<?> start() {
        repeat(
                Duration.ofSeconds(1),
                () -> database.read(tables -> tables.jobs().teamsAtWork()).forEach(this::topUp));
        return follow(
                on(Topics.JOB_REQUESTS, this::takeUp),
                on(Topics.REVIEW_REQUESTS, curated -> topUp(curated.getHeader().getTeam())),
                on(Topics.REVIEW_DECISIONS, this::replaceRejected),
                on(Topics.DEAD_LETTERS, this::failJob));
    }

    private void takeUp(JobRequest request) {
        String team = request.getHeader().getTeam();
        String id = request.getHeader().getJob();
        if (database.read(tables -> tables.jobs().find(id)).isEmpty()) {
            admitFromKafka(team, id, request.getSpec());
        }
        database.change(tables -> {
            Job job = Job.get(tables, team, id);
            if (job.row().state() == JobRow.State.QUEUED) {
                new Lifecycle(tables).run(job, false);
            }
        });
        topUp(team);
    }

    private void admitFromKafka(String team, String id, JobSpec spec) {
        if (!id.matches("[\\w-]{1,64}")) {
            throw new BadInput("A job's id must be 1 to 64 letters, digits, _ or -.");
        }
        Proposal proposal = database.read(tables -> {
            if (tables.teams().find(team).isEmpty()) {
                throw new BadInput("There is no team \"" + team + "\". Use \"default\", or make the team first.");
            }
            return Proposal.resolve(new Catalogue(tables, team), spec);
        });
        database.change(tables -> new Lifecycle(tables).submit(team, id, proposal, "kafka", null));
    }

    private void replaceRejected(ReviewDecision decision) {
        if (decision.getDecision() == DecisionKind.REJECT) {
            topUp(decision.getHeader().getTeam());
        }
    }

    private void failJob(DeadLetter letter) {
        if (VITAL.contains(letter.getRole())) {
            String message = "The " + letter.getRole() + " role failed: " + letter.getCause();
            database.change(tables -> Job.find(tables, letter.getHeader().getJob())
                    .filter(job -> job.team().equals(letter.getHeader().getTeam()))
                    .ifPresent(job -> new Lifecycle(tables).end(job, JobRow.State.FAILED, message)));
        }
    }

    private void topUp(String team) {
        database.change(tables -> new Planning(tables, team).topUp(System.currentTimeMillis()));
    }
}
