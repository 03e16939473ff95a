package dev.tilewright.internal.server;

import com.fasterxml.jackson.databind.JsonNode;
import dev.tilewright.internal.core.BadInput;
import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.level.Judgement;
import dev.tilewright.internal.core.level.Level;
import dev.tilewright.internal.core.level.Verdict;
import dev.tilewright.internal.core.solve.Judge;
import dev.tilewright.internal.core.solve.Mechanics;
import dev.tilewright.internal.formats.LevelRecords;
import dev.tilewright.internal.pipeline.jobs.Job;
import dev.tilewright.internal.pipeline.review.Decisions;
import dev.tilewright.internal.pipeline.review.Leases;
import dev.tilewright.internal.pipeline.review.Reviewer;
import dev.tilewright.internal.store.Database;
import dev.tilewright.internal.store.ReviewRow;
import dev.tilewright.internal.store.Tables;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The review queue. */
record ReviewEndpoints(Database database) {
    private static final int LEASE_SECONDS = 120;

    Map<String, Endpoint> all() {
        return Map.of(
                "nextReview", this::next,
                "renewLease",
                        call -> show(
                                database.write(tables -> leases(tables, call).renew(call.id(), length(call)))),
                "releaseLease", this::release,
                "decide", this::decide,
                "undoDecision",
                        call -> show(
                                database.write(tables -> decisions(tables, call).undo())));
    }

    private Reply next(Call call) {
        boolean resume = call.query("resume").filter("true"::equals).isPresent();
        Leases.Next next = database.write(tables -> {
            Optional<String> job =
                    call.query("job").map(id -> Job.get(tables, call.team(), id).id());
            return leases(tables, call).next(job.orElse(null), resume, length(call));
        });
        if (next instanceof Leases.Next.Leased leased) {
            return show(leased.review());
        }
        String why = Views.word((Leases.Next.None) next);
        return context -> context.response()
                .setStatusCode(204)
                .putHeader("Tilewright-Queue", why)
                .end();
    }

    private Reply release(Call call) {
        database.change(tables -> leases(tables, call).release(call.id()));
        return Reply.empty(204);
    }

    private Reply decide(Call call) {
        JsonNode body = call.json();
        boolean accept = body.path("decision").asText().equals("accept");
        if (!accept && body.hasNonNull("rows")) {
            throw new BadInput("An edit goes with accept. Leave out \"rows\" to reject.");
        }
        Level edit = body.hasNonNull("rows") ? provenEdit(call, body.path("rows")) : null;
        ReviewRow decided = database.write(tables -> decisions(tables, call)
                .decide(call.id(), accept, body.path("reason").textValue(), edit));
        return Reply.json(database.read(tables -> JobViews.decision(tables, decided)));
    }

    /** Solves an edit outside any transaction, since that may take seconds. Null if nothing was changed. */
    private @Nullable Level provenEdit(Call call, JsonNode rows) {
        Decisions.Subject subject =
                database.read(tables -> decisions(tables, call).subject(call.id()));
        Level level = subject.level();
        Game game = subject.order().game();
        Grid grid = LevelRecords.grid(rows, game);
        if (grid.equals(level.grid())) {
            return null;
        }
        if (!grid.size().equals(level.grid().size())) {
            throw new BadInput("The edit is " + grid.size() + ", and the level "
                    + level.grid().size() + ". Keep its size.");
        }
        Grid start = level.origin() == null ? null : level.origin().start();
        Judgement judgement = new Judge(game)
                .judge(grid, GameEndpoints.WHILE_WAITING, subject.order().goal(), start);
        Level edit = level.withGrid(grid).withJudgement(judgement);
        if (judgement.verdict() instanceof Verdict.Unplayable proof) {
            throw new Problem(422, "The edit is unplayable: " + proof.reason()).about(edit);
        }
        if (!judgement.playable() && Mechanics.decides(game)) {
            throw new Problem(422, "The edit could not be proven playable in the solver's budget. Make it simpler.")
                    .about(edit);
        }
        return edit;
    }

    private Reply show(ReviewRow lease) {
        return Reply.json(database.read(tables -> JobViews.lease(tables, lease)));
    }

    private static Duration length(Call call) {
        return Duration.ofSeconds(call.number("leaseSeconds").orElse(LEASE_SECONDS));
    }

    private static Leases leases(Tables tables, Call call) {
        return new Leases(tables, reviewer(call), System.currentTimeMillis());
    }

    private static Decisions decisions(Tables tables, Call call) {
        return new Decisions(tables, reviewer(call), System.currentTimeMillis());
    }

    private static Reviewer reviewer(Call call) {
        return new Reviewer(call.team(), call.caller().id(), call.caller().name());
    }
}
