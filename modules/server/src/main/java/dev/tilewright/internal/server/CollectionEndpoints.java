package dev.tilewright.internal.server;

import com.fasterxml.jackson.databind.JsonNode;
import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.pipeline.jobs.Catalogue;
import dev.tilewright.internal.pipeline.jobs.Refusal;
import dev.tilewright.internal.pipeline.jobs.Stored;
import dev.tilewright.internal.store.CollectionRow;
import dev.tilewright.internal.store.Database;
import dev.tilewright.internal.store.LevelRow;
import dev.tilewright.internal.store.RoundKey;
import dev.tilewright.internal.store.Tables;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Collections as wholes. */
record CollectionEndpoints(Database database) {

    Map<String, Endpoint> all() {
        return Map.of(
                "listCollections", this::list,
                "uploadCollection", this::upload,
                "getCollection", this::get,
                "updateCollection", this::update,
                "deleteCollection", this::delete,
                "getCollectionGame", this::game);
    }

    private Reply list(Call call) {
        return database.read(tables -> Reply.page(
                call.page(),
                tables.collections().list(call.team(), call.page()),
                row -> Views.collection(tables, row),
                row -> row.createdAt() + "." + row.id()));
    }

    private Reply upload(Call call) {
        String fileName = call.required("filename");
        Optional<Game> named =
                call.query("game").map(name -> database.read(tables -> new Catalogue(tables, call.team()).game(name)));
        Upload upload = Upload.read(
                call.body().getBytes(),
                fileName,
                named.orElse(null),
                call.query("layer").stream().toList());
        Game game = upload.game();
        CollectionRow collection = fresh(call, call.query("name").orElse(fileName), game);
        RoundKey key = new RoundKey(collection.id(), 0);
        List<LevelRow> rows = IntStream.range(0, upload.levels().size())
                .mapToObj(i -> Stored.row(
                        key,
                        i,
                        call.team(),
                        LevelRow.State.AUTO,
                        upload.levels().get(i)))
                .toList();
        return database.write(tables -> {
            tables.collections().add(collection);
            tables.levels().add(rows);
            call.audit(tables, "collection.upload", collection.id());
            return Reply.json(201, Views.collection(tables, collection).putPOJO("problems", upload.problems()));
        });
    }

    private Reply get(Call call) {
        return database.read(tables ->
                Reply.json(Views.collection(tables, new Catalogue(tables, call.team()).collection(call.id()))));
    }

    private Reply update(Call call) {
        JsonNode change = call.json();
        database.change(tables -> {
            CollectionRow row = own(tables, call, call.id());
            boolean published = change.path("published").asBoolean(row.published());
            tables.collections().update(row.id(), change.path("name").asText(row.name()), published);
            call.audit(
                    tables,
                    published == row.published()
                            ? "collection.rename"
                            : published ? "collection.publish" : "collection.withdraw",
                    row.id());
        });
        return get(call);
    }

    private Reply delete(Call call) {
        database.change(tables -> {
            if (own(tables, call, call.id()).ofJob()) {
                throw Refusal.conflict(
                        "These are a job's levels, which stay with its record. Only an upload can be deleted.");
            }
            tables.collections().remove(call.id());
            call.audit(tables, "collection.delete", call.id());
        });
        return Reply.empty(204);
    }

    private Reply game(Call call) {
        CollectionRow collection = database.read(tables -> new Catalogue(tables, call.team()).collection(call.id()));
        return Reply.json(Views.game(Stored.game(collection.gameSource())));
    }

    /** A new collection that belongs to no job. */
    static CollectionRow fresh(Call call, String name, Game game) {
        return new CollectionRow(
                Secrets.id(), call.team(), name, game.name(), game.source(), false, false, System.currentTimeMillis());
    }

    static CollectionRow own(Tables tables, Call call, String id) {
        CollectionRow row = new Catalogue(tables, call.team()).collection(id);
        if (!row.team().equals(call.team())) {
            throw new Problem(403, "Only the team that published this collection can change it.");
        }
        return row;
    }
}
