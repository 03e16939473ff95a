package dev.tilewright.internal.server;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.tilewright.internal.core.BadInput;
import dev.tilewright.internal.models.ModelFile;
import dev.tilewright.internal.pipeline.edit.TeamPartner;
import dev.tilewright.internal.pipeline.jobs.Catalogue;
import dev.tilewright.internal.store.Database;
import dev.tilewright.internal.store.Page;
import dev.tilewright.internal.store.PartnerVersions;
import java.util.List;
import java.util.Map;

/** The versions of a team's partner. */
record PartnerEndpoints(Database database) {

    Map<String, Endpoint> all() {
        return Map.of(
                "listPartnerVersions", this::list,
                "addPartnerVersion", this::add,
                "downloadPartner", this::download);
    }

    private Reply list(Call call) {
        Page page = call.page();
        List<PartnerVersions.Row> versions = database.read(tables -> {
            partner(call).newest(tables); // Refuses a partner that the team does not have.
            return tables.partners().list(call.team(), call.id(), page.time(), page.limit());
        });
        return Reply.page(page, versions, PartnerEndpoints::view, version -> version.version() + ".");
    }

    private Reply add(Call call) {
        JsonNode body = call.json();
        if (body.has("version") == body.has("model")) {
            throw new BadInput("Give either a version to restore, or a model to start from.");
        }
        String name = body.path("model").asText();
        return database.write(tables -> {
            PartnerVersions.Row added = body.has("version")
                    ? partner(call).restore(tables, body.path("version").asInt())
                    : partner(call)
                            .startFrom(
                                    tables,
                                    new Catalogue(tables, call.team())
                                            .model(name)
                                            .orElseThrow(() -> new BadInput(
                                                    name + " is not a partner. Name a model of the method partner.")));
            call.audit(tables, "partner." + Views.word(added.cause()), call.id());
            return Reply.json(201, view(added));
        });
    }

    private Reply download(Call call) {
        TeamPartner partner = partner(call);
        ModelFile file = database.read(tables -> partner.file(
                tables,
                call.number("version").orElseGet(() -> partner.newest(tables).version())));
        return new Download(file.manifest().game() + "-partner", "twm", out -> out.write(file.bytes()));
    }

    private static TeamPartner partner(Call call) {
        return new TeamPartner(call.team(), call.id());
    }

    private static ObjectNode view(PartnerVersions.Row version) {
        return Views.object()
                .put("version", version.version())
                .put("cause", Views.word(version.cause()))
                .put("source", version.source())
                .put("turns", version.turns())
                .put("trained", version.trained())
                .put("hash", version.hash())
                .put("createdAt", Views.time(version.createdAt()));
    }
}
