package dev.tilewright.internal.formats.tiled;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.tilewright.internal.core.Place;
import dev.tilewright.internal.formats.JsonFile;
import dev.tilewright.internal.formats.Xml;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Turns Tiled's JSON into the elements of TMX, which say the same. {@link ToJson} is the way back. */
record FromJson(Place place) {
    /** What TMX says in other ways, or not at all. */
    private static final Set<String> DERIVED = Set.of(
            "imagewidth",
            "imageheight",
            "transparentcolor",
            "encoding",
            "compression",
            "startx",
            "starty",
            "propertytypes");

    static Xml map(ObjectNode json, Place place) {
        return json.has("layers") ? new FromJson(place).element("map", json) : file(json, place);
    }

    /** A tileset or an object template. */
    static Xml file(ObjectNode json, Place place) {
        String tag = json.has("object") ? "template" : json.has("tilewidth") ? "tileset" : "JSON object";
        return new FromJson(place).element(tag, json);
    }

    private Xml element(String tag, JsonNode json) {
        Xml element = new Xml(tag, place);
        boolean typed = Set.of("map", "tileset", "template").contains(tag) || Placed.isLayer(element);
        json.properties().forEach(member -> {
            String key = member.getKey();
            if (!DERIVED.contains(key) && !(typed && key.equals("type")) && key.matches("[A-Za-z_]\\w*")) {
                add(element, key, member.getValue(), json);
            }
        });
        List<String> order =
                List.of("editorsettings", "tileoffset", "grid", "transformations", "properties", "tileset", "image");
        element.children()
                .sort(Comparator.comparingInt(
                        child -> order.contains(child.name()) ? order.indexOf(child.name()) : order.size()));
        return element;
    }

    private void add(Xml element, String key, JsonNode value, JsonNode json) {
        switch (key) {
            case "layers" -> value.forEach(layer -> element.add(layer(layer)));
            case "properties" -> element.add(properties(value));
            case "image" -> {
                Xml image = new Xml("image", place).set("source", value.asText());
                Map.of("imagewidth", "width", "imageheight", "height", "transparentcolor", "trans").entrySet().stream()
                        .filter(name -> json.has(name.getKey()))
                        .sorted(Map.Entry.comparingByValue())
                        .forEach(name -> image.set(
                                name.getValue(),
                                json.path(name.getKey()).asText().replace("#", "")));
                element.add(image);
            }
            case "data", "chunks" -> element.add(data(json));
            case "ellipse", "point", "capsule" -> {
                if (value.asBoolean()) {
                    element.add(new Xml(key, place));
                }
            }
            case "polygon", "polyline" ->
                element.add(new Xml(key, place)
                        .set(
                                "points",
                                joined(
                                        value,
                                        " ",
                                        point -> point.path("x").asText() + ","
                                                + point.path("y").asText())));
            case "wangid", "terrain" -> element.set(key, joined(value, ",", id -> id.asInt() < 0 ? "" : id.asText()));
            case "text" -> {
                if (value.isObject()) {
                    element.add(element(key, value));
                } else {
                    element.setText(value.asText());
                }
            }
            default -> addPlain(element, key, value);
        }
    }

    private void addPlain(Xml element, String key, JsonNode value) {
        ToJson.Listed listed = ToJson.LISTS.stream()
                .filter(list -> list.key().equals(key))
                .findFirst()
                .orElse(null);
        if (listed != null) {
            Xml holder = listed.wrapper().isEmpty() ? element : new Xml(listed.wrapper(), place);
            value.forEach(item -> holder.add(element(listed.tag(), item)));
            if (value.isObject()) {
                // Before Tiled 1.2 tiles were listed by id.
                Iterator<Xml> items = holder.all(listed.tag()).iterator();
                value.fieldNames().forEachRemaining(id -> items.next().set("id", id));
            }
            if (!listed.wrapper().isEmpty()) {
                element.add(holder);
            }
        } else if (value.isObject()) {
            element.add(element(key, value));
        } else if (value.isValueNode() && !value.isNull()) {
            element.set(key, value.isBoolean() ? (value.asBoolean() ? "1" : "0") : value.asText());
        }
    }

    private Xml layer(JsonNode json) {
        String type = json.path("type").asText();
        Xml layer = element(Set.of("objectgroup", "imagelayer", "group").contains(type) ? type : "layer", json);
        layer.attributes().remove("x", "0");
        layer.attributes().remove("y", "0");
        return layer;
    }

    private Xml data(JsonNode layer) {
        Xml data = new Xml("data", place).set("encoding", layer.path("encoding").asText("csv"));
        if (!layer.path("compression").asText("").isEmpty()) {
            data.set("compression", layer.path("compression").asText());
        }
        for (JsonNode chunk : layer.path("chunks")) {
            Xml element = new Xml("chunk", place).setText(ids(chunk.path("data")));
            List.of("x", "y", "width", "height")
                    .forEach(name -> element.set(name, chunk.path(name).asText()));
            data.add(element);
        }
        return data.setText(ids(layer.path("data")));
    }

    private static String ids(JsonNode data) {
        return data.isArray() ? joined(data, ",", FromJson::id) : data.asText();
    }

    private static String id(JsonNode id) {
        if (id.canConvertToLong() && id.canConvertToExactIntegral()) {
            return String.valueOf(id.asLong());
        }
        return id.isValueNode() ? id.asText() : "?";
    }

    /** A list of properties, or the members of a class, which come without their types. */
    private Xml properties(JsonNode json) {
        Xml properties = new Xml("properties", place);
        json.properties()
                .forEach(member -> properties.add(property(
                        "property",
                        JsonFile.object().put("name", member.getKey()).set("value", member.getValue()))));
        if (json.isArray()) {
            json.forEach(property -> properties.add(property("property", property)));
        }
        return properties;
    }

    private Xml property(String tag, JsonNode json) {
        JsonNode value = json.path("value");
        String evident = value.isObject()
                ? "class"
                : value.isBoolean() ? "bool" : value.isIntegralNumber() ? "int" : value.isNumber() ? "float" : "string";
        Xml property = new Xml(tag, place);
        Stream.of("name", "propertytype")
                .filter(json::has)
                .forEach(key -> property.set(key, json.path(key).asText()));
        property.set("type", json.path("type").asText(evident));
        if (value.isArray()) {
            value.forEach(item -> property.add(property("item", item)));
            return property;
        }
        return value.isObject() ? property.add(properties(value)) : property.set("value", value.asText());
    }

    private static String joined(JsonNode list, String between, Function<JsonNode, String> word) {
        return list.valueStream().map(word).collect(Collectors.joining(between));
    }
}
