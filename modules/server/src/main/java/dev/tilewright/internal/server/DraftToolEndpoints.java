package dev.tilewright.internal.server;

import com.fasterxml.jackson.databind.JsonNode;
import dev.tilewright.internal.core.BadInput;
import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.generate.Layout;
import dev.tilewright.internal.core.generate.Model;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.grid.Lock;
import dev.tilewright.internal.core.level.Judgement;
import dev.tilewright.internal.core.level.Level;
import dev.tilewright.internal.core.level.Verdict;
import dev.tilewright.internal.core.repair.Repaired;
import dev.tilewright.internal.core.repair.Repairer;
import dev.tilewright.internal.core.search.SearchModel;
import dev.tilewright.internal.core.solve.Judge;
import dev.tilewright.internal.formats.LevelRecords;
import dev.tilewright.internal.pipeline.edit.Draft;
import dev.tilewright.internal.pipeline.edit.Layers;
import dev.tilewright.internal.pipeline.edit.Suggestions;
import dev.tilewright.internal.pipeline.edit.Turns;
import dev.tilewright.internal.pipeline.jobs.Catalogue;
import dev.tilewright.internal.pipeline.jobs.Proposal;
import dev.tilewright.internal.pipeline.jobs.Refusal;
import dev.tilewright.internal.pipeline.jobs.Stored;
import dev.tilewright.internal.store.CollectionRow;
import dev.tilewright.internal.store.Database;
import dev.tilewright.internal.store.LevelRow;
import dev.tilewright.internal.store.RoundKey;
import dev.tilewright.internal.store.Tables;
import io.vertx.core.WorkerExecutor;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** What can be made from a draft as it stands. None of it changes the draft. */
record DraftToolEndpoints(Database database, Turns turns) {
    /** Names the newest version of the team's partner as a model. */
    private static final String PARTNER = "partner";

    private static final int USUAL_COUNT = 4;

    Map<String, Endpoint> all() {
        return Map.of(
                "repairDraft",
                aside(this::repair),
                "suggestForDraft",
                aside(this::suggest),
                "copyDraft",
                this::copy,
                "exportDraft",
                this::export);
    }

    /** Runs an endpoint that takes seconds on threads of its own, so that it cannot hold up other requests. */
    private static Endpoint aside(Endpoint slow) {
        return call -> context -> {
            int count = Math.max(2, Runtime.getRuntime().availableProcessors());
            WorkerExecutor threads =
                    context.vertx().createSharedWorkerExecutor("tilewright-editor", count, 1, TimeUnit.HOURS);
            return threads.executeBlocking(() -> slow.answer(call), false)
                    .eventually(threads::close)
                    .compose(reply -> reply.send(context));
        };
    }

    private Reply repair(Call call) {
        Draft draft = DraftEndpoints.draft(database, call);
        Level level = draft.level();
        Repaired mended = new Repairer(draft.game())
                .repair(level.grid(), draft.layers().lock(), Repairer.DEFAULT_MAX_EDITS)
                .orElseThrow(() -> new Problem(
                        422,
                        judged(draft).verdict() instanceof Verdict.Unplayable
                                ? "No repair of up to " + Repairer.DEFAULT_MAX_EDITS
                                        + " tiles was found. Unlock more cells, or mend a part by hand."
                                : "The level is not known to be unplayable, so there is nothing to repair."));
        return Reply.json(LevelRecords.toJson(level.withGrid(mended.grid()).withJudgement(mended.judgement())));
    }

    private Reply suggest(Call call) {
        JsonNode body = call.json();
        Draft draft = DraftEndpoints.draft(database, call);
        Layers layers = draft.layers();
        Lock lock = Layers.lockOf(DraftEndpoints.grid(body, "lock")
                .orElseGet(() -> Grid.filled(layers.tiles().size(), Lock.FREE)));
        Suggestions suggestions = new Suggestions(
                draft.game(),
                layers,
                layers.lock() == null ? lock : lock.and(layers.lock()),
                body.path("followLayout").asBoolean() ? layout(layers) : null,
                body.path("seed").asLong(1));
        Model model = body.has("model")
                ? model(draft, body.path("model").asText())
                : suggestions.bestModel(turns.newest(draft.partner()));
        List<Level> levels = suggestions.by(model, body.path("count").asInt(USUAL_COUNT));
        if (levels.isEmpty()) {
            throw new Problem(
                    422, model.name() + " found nothing new for those cells. Free more of them, or try another model.");
        }
        return Reply.list(levels, LevelRecords::toJson);
    }

    private static Layout layout(Layers layers) {
        if (layers.layout() == null) {
            throw new BadInput("The draft's layout is empty. Paint one first.");
        }
        return new Layout(layers.layout());
    }

    private Model model(Draft draft, String name) {
        if (name.equals(PARTNER)) {
            return turns.newest(draft.partner()).model(draft.game());
        }
        return database.read(tables -> new Catalogue(tables, draft.row().team()).model(name))
                .map(file -> file.model(draft.game()))
                .orElseGet(() -> new SearchModel(draft.game()));
    }

    private Reply export(Call call) {
        Draft draft = DraftEndpoints.draft(database, call);
        List<Level> levels = List.of(draft.level().withJudgement(judged(draft)));
        return LevelEndpoints.download(call, draft.row().name(), draft.game(), levels);
    }

    private Reply copy(Call call) {
        JsonNode body = call.json();
        if (body.has("collection") && body.has("name")) {
            throw new BadInput("A name is for a new collection. Leave out \"name\", or \"collection\".");
        }
        Draft draft = DraftEndpoints.draft(database, call);
        Level level = draft.level().withJudgement(judged(draft));
        return database.write(tables -> {
            CollectionRow collection = body.has("collection")
                    ? receiving(tables, call, body.path("collection").asText(), draft.game())
                    : begin(tables, call, body.path("name").asText(level.game() + " levels"), draft.game());
            long ordinal = tables.levels().countAccepted(collection.id());
            LevelRow row =
                    Stored.row(new RoundKey(collection.id(), 0), ordinal, call.team(), LevelRow.State.AUTO, level);
            if (!tables.levels().holdsAnother(row, row.tiles())) {
                if (ordinal >= Proposal.MOST_SEEDS) {
                    throw Refusal.conflict("That collection is full, with " + ordinal + " levels. Begin a new one.");
                }
                tables.levels().add(List.of(row));
                call.audit(tables, "collection.add", collection.id());
            }
            return Reply.json(Views.collection(tables, collection));
        });
    }

    private static CollectionRow receiving(Tables tables, Call call, String id, Game game) {
        CollectionRow collection = CollectionEndpoints.own(tables, call, id);
        if (collection.ofJob()) {
            throw Refusal.conflict("These are a job's levels, which only the job adds to. Choose another collection.");
        }
        if (!Stored.game(collection.gameSource()).rules().equals(game.rules())) {
            throw new BadInput("\"" + collection.name() + "\" holds levels of " + collection.game()
                    + " by another game file than this draft of " + game.name() + ". Begin a new collection.");
        }
        return collection;
    }

    private static CollectionRow begin(Tables tables, Call call, String name, Game game) {
        CollectionRow collection = CollectionEndpoints.fresh(call, name, game);
        tables.collections().add(collection);
        return collection;
    }

    private static Judgement judged(Draft draft) {
        return new Judge(draft.game()).judge(draft.level().grid(), GameEndpoints.WHILE_WAITING);
    }
}
