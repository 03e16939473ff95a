package dev.tilewright.internal.formats.tiled;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.DecimalNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.tilewright.internal.formats.JsonFile;
import dev.tilewright.internal.formats.Xml;
import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Turns the elements of TMX into Tiled's JSON, with the values that JSON must state and TMX may leave out. */
final class ToJson {
    /** Elements that JSON keeps in the array {@code key}, and TMX perhaps inside a {@code wrapper}. */
    record Listed(String key, String wrapper, String tag) {}

    static final List<Listed> LISTS = List.of(
            new Listed("tilesets", "", "tileset"),
            new Listed("tiles", "", "tile"),
            new Listed("objects", "", "object"),
            new Listed("colors", "", "wangcolor"),
            new Listed("wangtiles", "", "wangtile"),
            new Listed("animation", "animation", "frame"),
            new Listed("wangsets", "wangsets", "wangset"),
            new Listed("terrains", "terraintypes", "terrain"));

    private static final Set<String> WORDS =
            Set.of("name", "class", "type", "version", "tiledversion", "source", "template", "fontfamily");
    private static final Set<String> SWITCHES = Set.of(
            "visible",
            "infinite",
            "locked",
            "repeatx",
            "repeaty",
            "hflip",
            "vflip",
            "dflip",
            "rotate",
            "preferuntransformed",
            "wrap",
            "bold",
            "italic",
            "underline",
            "strikeout",
            "kerning");
    private static final Pattern NUMBER = Pattern.compile("-?\\d{1,20}(\\.\\d{1,30})?([eE][-+]?\\d{1,3})?");

    private ToJson() {}

    static ObjectNode of(Xml element) {
        ObjectNode json = JsonFile.object();
        element.attributes().forEach((key, value) -> {
            if (key.equals("wangid") || key.equals("terrain")) {
                ArrayNode ids = json.putArray(key);
                Stream.of(value.split(",", -1)).forEach(id -> ids.add(number(id.isEmpty() ? "-1" : id)));
            } else {
                json.set(
                        key,
                        SWITCHES.contains(key)
                                ? BooleanNode.valueOf(value.equals("1") || value.equals("true"))
                                : WORDS.contains(key) ? TextNode.valueOf(value) : number(value));
            }
        });
        defaults(element).properties().forEach(member -> json.putIfAbsent(member.getKey(), member.getValue()));
        element.children().forEach(child -> add(json, child, element));
        return json;
    }

    private static ObjectNode defaults(Xml element) {
        ObjectNode json = JsonFile.object();
        if (Placed.isLayer(element)) {
            json.put("name", "").put("x", 0).put("y", 0).put("opacity", 1).put("visible", true);
            json.put("type", element.name().equals("layer") ? "tilelayer" : element.name());
        }
        switch (element.name()) {
            case "map" -> json.put("type", "map").put("infinite", false).putArray("tilesets");
            case "group" -> json.putArray("layers");
            case "objectgroup" -> json.put("draworder", "topdown").putArray("objects");
            case "text" -> json.put("text", element.text());
            default -> {}
        }
        if (element.name().equals("object") && !element.has("template")) {
            json.put("name", "")
                    .put("width", 0)
                    .put("height", 0)
                    .put("rotation", 0)
                    .put("visible", true);
        }
        if (element.name().equals("tileset") && !element.has("source")) {
            json.put("margin", 0).put("spacing", 0);
        }
        return json;
    }

    private static void add(ObjectNode json, Xml child, Xml parent) {
        String tag = child.name();
        if (Placed.isLayer(child) && !parent.name().equals("tile")) {
            array(json, "layers").add(of(child));
            return;
        }
        switch (tag) {
            case "properties" ->
                child.children().forEach(property -> array(json, tag).add(property(property)));
            case "image" -> {
                json.put(
                        "image",
                        child.first("data")
                                .map(data ->
                                        "data:image/png;base64," + data.text().strip())
                                .orElse(child.get("source")));
                Stream.of("width", "height")
                        .filter(child::has)
                        .forEach(side -> json.set("image" + side, number(child.get(side))));
                if (child.has("trans")) {
                    json.put("transparentcolor", "#" + child.get("trans").replace("#", ""));
                }
            }
            case "data" -> addData(json, child);
            case "ellipse", "point", "capsule" -> json.put(tag, true);
            case "polygon", "polyline" ->
                Stream.of(child.get("points").strip().split("\\s+", -1))
                        .map(point -> point.split(",", -1))
                        .forEach(point -> array(json, tag)
                                .addObject()
                                .<ObjectNode>set("x", number(point[0]))
                                .set("y", number(point[point.length - 1])));
            default ->
                LISTS.stream()
                        .filter(list -> tag.equals(list.wrapper().isEmpty() ? list.tag() : list.wrapper()))
                        .findFirst()
                        .ifPresentOrElse(
                                list -> (list.wrapper().isEmpty() ? List.of(child) : child.children())
                                        .forEach(item -> array(json, list.key()).add(of(item))),
                                () -> json.set(tag, of(child)));
        }
    }

    private static void addData(ObjectNode layer, Xml data) {
        boolean packed = data.get("encoding").equals("base64");
        if (packed) {
            layer.put("encoding", "base64").put("compression", data.get("compression"));
        }
        if (data.first("chunk").isEmpty()) {
            putIds(layer, data, packed);
        }
        data.all("chunk")
                .forEach(chunk -> array(layer, "chunks").add(putIds(of(chunk.copy(any -> false)), chunk, packed)));
    }

    private static ObjectNode putIds(ObjectNode json, Xml holder, boolean packed) {
        if (packed) {
            return json.put("data", holder.text().replaceAll("\\s+", ""));
        }
        Block.listed(holder).forEach(json.putArray("data")::add);
        return json;
    }

    private static ObjectNode property(Xml property) {
        ObjectNode json = JsonFile.object();
        Stream.of("name", "propertytype").filter(property::has).forEach(key -> json.put(key, property.get(key)));
        return json.put("type", property.has("type") ? property.get("type") : "string")
                .set("value", value(property));
    }

    private static JsonNode value(Xml property) {
        String text = property.has("value") ? property.get("value") : property.text();
        return switch (property.get("type")) {
            case "bool" -> BooleanNode.valueOf(text.equals("true"));
            case "int", "float", "object" -> number(text);
            case "list" ->
                JsonFile.object()
                        .arrayNode()
                        .addAll(property.all("item").stream()
                                .map(ToJson::property)
                                .toList());
            case "class" -> {
                ObjectNode members = JsonFile.object();
                property.first("properties")
                        .ifPresent(list ->
                                list.children().forEach(member -> members.set(member.get("name"), value(member))));
                yield members;
            }
            default -> TextNode.valueOf(text);
        };
    }

    private static ArrayNode array(ObjectNode json, String key) {
        return json.get(key) instanceof ArrayNode array ? array : json.putArray(key);
    }

    /** Text that is no number stays text. */
    private static JsonNode number(String text) {
        return NUMBER.matcher(text).matches() ? DecimalNode.valueOf(new BigDecimal(text)) : TextNode.valueOf(text);
    }
}
