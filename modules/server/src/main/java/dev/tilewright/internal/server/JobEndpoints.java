package dev.tilewright.internal.server;

import com.fasterxml.jackson.databind.JsonNode;
import dev.tilewright.events.JobSpec;
import dev.tilewright.internal.core.BadInput;
import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.level.Level;
import dev.tilewright.internal.formats.LevelRecords;
import dev.tilewright.internal.pipeline.jobs.Catalogue;
import dev.tilewright.internal.pipeline.jobs.Job;
import dev.tilewright.internal.pipeline.jobs.Lifecycle;
import dev.tilewright.internal.pipeline.jobs.Planning;
import dev.tilewright.internal.pipeline.jobs.Progress;
import dev.tilewright.internal.pipeline.jobs.Proposal;
import dev.tilewright.internal.store.Database;
import dev.tilewright.internal.store.Tables;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Jobs, and what they report. */
record JobEndpoints(Database database, Gate gate) {
    /** The most tiles that one slice handed in may hold. */
    private static final int MOST_CANDIDATE_CELLS = 300_000;

    Map<String, Endpoint> all() {
        return Map.of(
                "listJobs", this::list,
                "createJob", this::create,
                "getJob", this::get,
                "cancelJob", this::cancel,
                "resumeJob", this::resume,
                "listEvaluations", this::evaluations,
                "watchJob", this::watch,
                "listDecisions", this::decisions,
                "postCandidates", this::candidates);
    }

    private Reply list(Call call) {
        return database.read(tables -> Reply.page(
                call.page(),
                tables.jobs().list(call.team(), call.page()),
                row -> JobViews.job(Progress.of(tables, Job.of(tables, row))),
                row -> row.createdAt() + "." + row.id()));
    }

    private Reply create(Call call) {
        JobSpec spec = NewJob.spec(call.json());
        Proposal proposal = database.read(tables -> Proposal.resolve(new Catalogue(tables, call.team()), spec));
        String key = call.headers().get("Idempotency-Key");
        return database.write(tables -> {
            Job job = new Lifecycle(tables)
                    .submit(call.team(), Secrets.id(), proposal, call.caller().name(), key);
            return Reply.json(202, JobViews.job(Progress.of(tables, job)));
        });
    }

    private Reply get(Call call) {
        return database.read(tables -> Reply.json(JobViews.job(Progress.of(tables, job(tables, call)))));
    }

    private Reply cancel(Call call) {
        database.change(tables ->
                new Lifecycle(tables).cancel(job(tables, call), call.caller().name()));
        return get(call);
    }

    private Reply resume(Call call) {
        database.change(tables -> new Lifecycle(tables)
                .resume(
                        job(tables, call),
                        call.number("rounds").orElse(null),
                        call.caller().name()));
        return get(call);
    }

    private Reply evaluations(Call call) {
        return Reply.list(
                database.read(tables -> Progress.of(tables, job(tables, call))).figures(), JobViews::evaluation);
    }

    private Reply watch(Call call) {
        Job job = database.read(tables -> job(tables, call));
        String last = call.headers().get("Last-Event-ID");
        long seen = last == null ? 0 : (long) Double.parseDouble(last);
        return new JobEvents(
                database,
                job.id(),
                seen > job.row().revision() ? 0 : seen,
                () -> gate.admit(call.headers().get("Authorization"), call.team(), Rank.VIEWER));
    }

    private Reply decisions(Call call) {
        return database.read(tables -> Reply.page(
                call.page(),
                tables.reviews().settled(job(tables, call).id(), call.page()),
                review -> JobViews.decision(tables, review),
                review -> review.decidedAt() + "." + review.id()));
    }

    private Reply candidates(Call call) {
        Game game = database.read(tables -> job(tables, call)).game();
        List<Level> levels = new ArrayList<>();
        for (JsonNode level : call.json().path("levels")) {
            try {
                levels.add(Level.of(
                        level.path("name").asText(), game.name(), LevelRecords.grid(level.path("rows"), game)));
            } catch (BadInput e) {
                throw new BadInput("levels[" + levels.size() + "]: " + e.getMessage(), e);
            }
        }
        if (levels.stream().mapToLong(level -> level.grid().cells()).sum() > MOST_CANDIDATE_CELLS) {
            throw new Problem(
                    413, "One request may hold " + MOST_CANDIDATE_CELLS + " tiles. Send fewer levels at a time.");
        }
        database.change(tables ->
                new Planning(tables, call.team()).handIn(job(tables, call), levels, System.currentTimeMillis()));
        return Reply.empty(202);
    }

    private static Job job(Tables tables, Call call) {
        return Job.get(tables, call.team(), call.id());
    }
}
