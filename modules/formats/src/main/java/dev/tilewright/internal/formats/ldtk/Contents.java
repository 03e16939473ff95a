package dev.tilewright.internal.formats.ldtk;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.tilewright.internal.formats.JsonFile;
import java.util.Set;
import java.util.stream.Collectors;

/** A project's table of contents, which lists the entities of some kinds. */
record Contents(Project project) {
    /** Brings the table up to date with a level that is new or has changed. */
    void update(JsonNode level, boolean isNew) {
        String world = project.worlds().stream()
                .filter(candidate ->
                        isNew || candidate.path("levels").valueStream().anyMatch(level::equals))
                .findFirst()
                .map(found -> found.path(found.has("dummyWorldIid") ? "dummyWorldIid" : "iid")
                        .asText())
                .orElse("");
        for (ObjectNode entry : Project.objects(project.root().path("toc"))) {
            ArrayNode data = Project.array(entry, "instancesData");
            boolean oldForm = project.root()
                    .path("flags")
                    .valueStream()
                    .anyMatch(flag -> flag.asText().equals("ExportOldTableOfContentData"));
            ArrayNode references = oldForm ? Project.array(entry, "instances") : entry.arrayNode();
            if (!isNew) {
                data.removeIf(listed -> listed.at("/iids/levelIid").equals(level.path("iid")));
                references.removeIf(listed -> listed.path("levelIid").equals(level.path("iid")));
            }
            for (JsonNode layer : level.path("layerInstances")) {
                for (JsonNode entity : layer.path("entityInstances")) {
                    if (entity.path("__identifier").equals(entry.path("identifier"))) {
                        ObjectNode iids = references
                                .addObject()
                                .put("worldIid", world)
                                .put("levelIid", level.path("iid").asText())
                                .put("layerIid", layer.path("iid").asText())
                                .put("entityIid", entity.path("iid").asText());
                        data.add(listing(entity, level).<ObjectNode>set("iids", iids));
                    }
                }
            }
        }
    }

    private ObjectNode listing(JsonNode entity, JsonNode level) {
        ObjectNode listing = JsonFile.object()
                .put("worldX", level.path("worldX").asInt() + entity.at("/px/0").asInt())
                .put("worldY", level.path("worldY").asInt() + entity.at("/px/1").asInt())
                .put("widPx", entity.path("width").asInt())
                .put("heiPx", entity.path("height").asInt());
        ObjectNode fields = listing.putObject("fields");
        Set<JsonNode> listed = project.def("entities", entity.path("defUid")).stream()
                .flatMap(def -> def.path("fieldDefs").valueStream())
                .filter(def -> def.path("exportToToc").asBoolean())
                .map(def -> def.path("uid"))
                .collect(Collectors.toSet());
        entity.path("fieldInstances")
                .valueStream()
                .filter(field -> listed.contains(field.path("defUid")))
                .forEach(field -> fields.set(field.path("__identifier").asText(), field.get("__value")));
        return listing;
    }
}
