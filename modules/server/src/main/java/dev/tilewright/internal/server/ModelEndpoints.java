package dev.tilewright.internal.server;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.tilewright.internal.models.ModelFile;
import dev.tilewright.internal.pipeline.jobs.Catalogue;
import dev.tilewright.internal.pipeline.jobs.Refusal;
import dev.tilewright.internal.store.Database;
import dev.tilewright.internal.store.ModelRow;
import dev.tilewright.internal.store.Tables;
import java.util.Map;
import java.util.Optional;

/** Stored models. */
record ModelEndpoints(Database database) {
    private static final int LONGEST_LINEAGE = 1000;

    Map<String, Endpoint> all() {
        return Map.of(
                "listModels", this::list,
                "uploadModel", this::upload,
                "getModel", this::get,
                "updateModel", this::update,
                "downloadModel", this::download);
    }

    private Reply list(Call call) {
        return Reply.page(
                call.page(),
                database.read(tables -> tables.models().list(call.team(), call.page())),
                model -> Views.model(model, call.team()),
                model -> model.createdAt() + "." + model.hash());
    }

    private Reply upload(Call call) {
        String name = call.required("name");
        ModelFile file = ModelFile.read(call.body().getBytes(), name);
        return database.write(tables -> {
            call.audit(tables, "model.upload", file.hash());
            return Reply.json(201, Views.model(new Catalogue(tables, call.team()).keep(file, name, null), call.team()));
        });
    }

    private Reply get(Call call) {
        return database.read(tables -> {
            ModelRow model = visible(tables, call);
            ObjectNode view = Views.model(model, call.team());
            ArrayNode lineage = view.putArray("lineage");
            for (Optional<ModelRow> older = parent(tables, call, model);
                    older.isPresent() && lineage.size() < LONGEST_LINEAGE;
                    older = parent(tables, call, older.get())) {
                lineage.add(Views.model(older.get(), call.team()));
            }
            return Reply.json(view);
        });
    }

    private Reply update(Call call) {
        JsonNode change = call.json();
        database.change(tables -> {
            ModelRow model = visible(tables, call);
            if (!model.team().equals(call.team())) {
                throw new Problem(403, "Only the team that published this model can change it.");
            }
            boolean published = change.path("published").asBoolean(model.published());
            tables.models()
                    .update(call.team(), model.hash(), change.path("name").asText(model.name()), published);
            call.audit(
                    tables,
                    published == model.published() ? "model.rename" : published ? "model.publish" : "model.withdraw",
                    model.hash());
        });
        return get(call);
    }

    private Reply download(Call call) {
        ModelRow model = database.read(tables -> visible(tables, call));
        return new Download(
                model.name().replaceFirst("\\.twm$", ""),
                "twm",
                out -> out.write(database.read(tables -> tables.models().file(model.hash()))
                        .orElseThrow()));
    }

    private static Optional<ModelRow> parent(Tables tables, Call call, ModelRow model) {
        return Optional.ofNullable(model.parent())
                .flatMap(hash -> tables.models().visibleTo(call.team(), hash));
    }

    private static ModelRow visible(Tables tables, Call call) {
        return tables.models().visibleTo(call.team(), call.id()).orElseThrow(() -> Refusal.unknown("model", call.id()));
    }
}
