package dev.tilewright.internal.server;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.tilewright.internal.core.BadInput;
import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.grid.Size;
import dev.tilewright.internal.models.partner.Partner;
import dev.tilewright.internal.pipeline.edit.Designer;
import dev.tilewright.internal.pipeline.edit.Draft;
import dev.tilewright.internal.pipeline.edit.Layers;
import dev.tilewright.internal.pipeline.edit.Turns;
import dev.tilewright.internal.store.Database;
import dev.tilewright.internal.store.DraftRow;
import dev.tilewright.internal.store.Tables;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The editor's drafts, and a designer's turns in them. */
record DraftEndpoints(Database database, Turns turns) {

    Map<String, Endpoint> all() {
        return Map.of(
                "listDrafts", this::list,
                "createDraft", this::create,
                "getDraft", call -> show(200, draft(database, call)),
                "updateDraft", this::update,
                "deleteDraft", this::delete,
                "getDraftGame",
                        call -> Reply.json(Views.game(draft(database, call).game())),
                "endTurn", this::endTurn,
                "answerTurn", this::answer);
    }

    static Draft draft(Database database, Call call) {
        return database.read(tables -> Draft.get(tables, call.team(), call.id()));
    }

    /** A member that holds rows, if the body has it. */
    static Optional<Grid> grid(JsonNode body, String name) {
        return Optional.ofNullable(body.get(name)).map(member -> {
            List<String> rows = member.valueStream().map(JsonNode::asText).toList();
            for (int y = 1; y < rows.size(); y++) {
                if (rows.get(y).length() != rows.get(0).length()) {
                    throw new BadInput(
                            name + ": row " + (y + 1) + " has " + rows.get(y).length() + " cells, and the first has "
                                    + rows.get(0).length() + ". Make the rows equally long.");
                }
            }
            return Grid.of(rows);
        });
    }

    private Reply list(Call call) {
        return database.read(tables -> Reply.page(
                call.page(),
                tables.drafts().list(call.team(), call.page()),
                row -> view(tables, new Draft(row)),
                row -> row.updatedAt() + "." + row.id()));
    }

    private Reply create(Call call) {
        JsonNode body = call.json();
        if (body.has("rows") && body.has("size")) {
            throw new BadInput("Rows have a size of their own. Leave out \"size\", or \"rows\".");
        }
        Game game = database.read(tables -> GameEndpoints.named(tables, call.team(), body));
        Layers layers = grid(body, "rows")
                .map(rows -> Layers.checked(game, rows, null, null))
                .orElseGet(() -> Layers.undecided(
                        game, body.has("size") ? Size.parse(body.path("size").asText()) : game.size()));
        String name = body.path("name").asText("New " + game.name() + " level");
        return show(201, database.write(tables -> {
            Draft draft = Draft.begin(tables, designer(call), Secrets.id(), name, game, layers);
            call.audit(tables, "draft.create", draft.row().id());
            return draft;
        }));
    }

    private Reply update(Call call) {
        JsonNode body = call.json();
        Draft draft = current(call, body);
        Layers old = draft.layers();
        Layers layers = Layers.checked(
                draft.game(),
                grid(body, "rows").orElse(old.tiles()),
                grid(body, "lock").orElse(old.lock() == null ? null : old.lock().marks()),
                grid(body, "layout").orElse(old.layout()));
        String name = body.path("name").asText(draft.row().name());
        return show(200, database.write(tables -> draft.edit(tables, designer(call), name, layers)));
    }

    private Reply delete(Call call) {
        database.change(tables -> {
            tables.drafts()
                    .remove(Draft.get(tables, call.team(), call.id()).row().id());
            call.audit(tables, "draft.delete", call.id());
        });
        return Reply.empty(204);
    }

    private Reply endTurn(Call call) {
        JsonNode body = call.json();
        Draft before = current(call, body);
        Draft after = turns.end(before, designer(call), body.path("most").asInt(Partner.USUAL_MOST));
        ObjectNode view = database.read(tables -> view(tables, after));
        if (after.row().turns() == before.row().turns()) {
            view.put("message", "There is nothing to add. Erase or unlock some cells to make room.");
        }
        return Reply.json(view);
    }

    private Reply answer(Call call) {
        JsonNode body = call.json();
        int endReward =
                Map.of("good", 1, "poor", -1).getOrDefault(body.path("rating").asText(), 0);
        return show(200, turns.answer(current(call, body), designer(call), endReward));
    }

    private Draft current(Call call, JsonNode body) {
        return draft(database, call).at(body.path("revision").asLong());
    }

    private Reply show(int status, Draft draft) {
        return Reply.json(status, database.read(tables -> view(tables, draft)));
    }

    private static Designer designer(Call call) {
        return new Designer(call.team(), call.caller().name());
    }

    private static ObjectNode view(Tables tables, Draft draft) {
        DraftRow row = draft.row();
        Layers layers = draft.layers();
        ObjectNode view = Views.object()
                .put("id", row.id())
                .put("name", row.name())
                .put("game", draft.game().name())
                .put("revision", row.revision())
                .putPOJO("rows", layers.tiles().rows())
                .put("blank", String.valueOf(Layers.blank(draft.game())))
                .put("partner", row.partner())
                .put("turns", row.turns())
                .put("rated", row.stage() == DraftRow.Stage.RATED)
                .put("updatedBy", row.updatedBy())
                .put("updatedAt", Views.time(row.updatedAt()));
        Optional.ofNullable(layers.lock())
                .ifPresent(lock -> view.putPOJO("lock", lock.marks().rows()));
        Optional.ofNullable(layers.layout()).ifPresent(layout -> view.putPOJO("layout", layout.rows()));
        ArrayNode additions = view.putArray("additions");
        draft.openAdditions(tables)
                .forEach(added -> additions
                        .addObject()
                        .put("x", added.x())
                        .put("y", added.y())
                        .put("tile", added.tile()));
        return view;
    }
}
