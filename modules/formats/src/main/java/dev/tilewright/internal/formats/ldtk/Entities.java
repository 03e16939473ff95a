package dev.tilewright.internal.formats.ldtk;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.tilewright.internal.formats.JsonFile;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Makes a project's entities. Each takes its size and fields from the first of its kind, if the project has one. */
final class Entities {
    private final Project project;
    private final Map<String, ObjectNode> examples = new HashMap<>();

    Entities(Project project) {
        this.project = project;
        project.levels().stream()
                .flatMap(level -> level.path("layerInstances").valueStream())
                .flatMap(layer -> Project.objects(layer.path("entityInstances")).stream())
                .forEach(entity ->
                        examples.putIfAbsent(entity.path("__identifier").asText(), entity));
    }

    /** Puts an entity on a layer, in a cell of the {@code main} one. */
    void add(String identifier, int cell, JsonNode main, ObjectNode layer, JsonNode level) {
        ObjectNode def = project.def("entities", identifier).orElseThrow();
        ObjectNode entity =
                examples.containsKey(identifier) ? examples.get(identifier).deepCopy() : first(def);
        entity.set("fieldInstances", fields(entity.path("fieldInstances"), Project.objects(def.path("fieldDefs"))));
        entity.put(
                "iid",
                project.iid(layer.path("iid").asText()
                        + layer.path("entityInstances").size()
                        + identifier
                        + cell));
        ArrayNode cells = entity.putArray("__grid");
        ArrayNode pixels = entity.putArray("px");
        int width = main.path("__cWid").asInt();
        for (String axis : List.of("X", "Y")) {
            double pivot = def.path("pivot" + axis).asDouble();
            int index = axis.equals("X") ? cell % width : cell / width;
            String offset = "__pxTotalOffset" + axis;
            int pixel = (int) ((index + pivot) * main.path("__gridSize").asInt())
                    + main.path(offset).asInt()
                    - layer.path(offset).asInt();
            pixels.add(pixel);
            cells.add((pivot == 1 ? pixel - 1 : pixel)
                    / Math.max(1, layer.path("__gridSize").asInt()));
            if (entity.has("__world" + axis)) {
                entity.put("__world" + axis, level.path("world" + axis).asInt() + pixel);
            }
        }
        Project.array(layer, "entityInstances").add(entity);
    }

    /** An example's fields, but for those that point at its surroundings; these, and any it lacks, are left at default. */
    static ArrayNode fields(JsonNode example, List<ObjectNode> defs) {
        ArrayNode fields = JsonFile.object().arrayNode();
        for (ObjectNode def : defs) {
            fields.add(example.valueStream()
                    .filter(field -> field.path("defUid").equals(def.path("uid")))
                    .filter(field -> !Set.of("F_EntityRef", "F_Point")
                            .contains(def.path("type").asText()))
                    .findFirst()
                    .<JsonNode>map(JsonNode::deepCopy)
                    .orElseGet(() -> unset(def)));
        }
        return fields;
    }

    private static ObjectNode unset(JsonNode def) {
        ObjectNode field = JsonFile.object()
                .put("__identifier", def.path("identifier").asText())
                .put("__type", def.path("__type").asText());
        JsonNode usual = def.at("/defaultOverride/params/0");
        if (def.path("isArray").asBoolean()) {
            field.putArray("__value");
        } else if (def.path("type").asText().equals("F_Color")) {
            field.put("__value", String.format(Locale.ROOT, "#%06X", usual.asInt()));
        } else if (!usual.isMissingNode() || def.path("canBeNull").asBoolean()) {
            field.set("__value", usual.isMissingNode() ? null : usual);
        } else {
            switch (def.path("type").asText()) {
                case "F_Int", "F_Float" -> field.put("__value", 0);
                case "F_Bool" -> field.put("__value", false);
                default -> field.putNull("__value");
            }
        }
        field.putNull("__tile").put("defUid", def.path("uid").asInt()).putArray("realEditorValues");
        return field;
    }

    private ObjectNode first(ObjectNode def) {
        ObjectNode entity =
                JsonFile.object().put("__identifier", def.path("identifier").asText());
        entity.putArray("__pivot")
                .add(def.path("pivotX").decimalValue())
                .add(def.path("pivotY").decimalValue());
        entity.putArray("__tags").addAll(def.path("tags").valueStream().toList());
        entity.set("__tile", def.get("tileRect"));
        if (World.hasPlaces(project.worlds().get(0))) {
            entity.put("__worldX", 0).put("__worldY", 0);
        }
        return entity.put("__smartColor", def.path("color").asText())
                .put("width", def.path("width").asInt())
                .put("height", def.path("height").asInt())
                .put("defUid", def.path("uid").asInt());
    }
}
