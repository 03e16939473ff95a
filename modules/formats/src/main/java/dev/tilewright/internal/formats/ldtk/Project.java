package dev.tilewright.internal.formats.ldtk;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.tilewright.internal.core.BadInput;
import dev.tilewright.internal.formats.JsonFile;
import dev.tilewright.internal.formats.Source;
import dev.tilewright.internal.formats.editor.Piece;
import dev.tilewright.internal.formats.editor.References;
import dev.tilewright.internal.formats.editor.Template;
import java.text.Normalizer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * An LDtk project, with the levels of its separate files put back in.
 *
 * @param path what its references start from
 */
record Project(ObjectNode root, String path) {
    /** What the layer of a project that Tilewright began says of itself. Value 1 is the first tile. */
    private static final Pattern EXPORTED = Pattern.compile("(?s)Tilewright game: (\\S*)\\. Tiles: (.*)");

    static Project read(ObjectNode root, Source source) {
        if (!root.path("defs").path("layers").isArray() || !root.path("levels").isArray()) {
            throw new BadInput(
                    source.at(0),
                    "is not an LDtk project: it has no layer definitions or no levels. Give a project's .ldtk file.");
        }
        String version = root.path("jsonVersion").asText();
        if (!version.startsWith("1.")) {
            throw new BadInput(
                    source.at(0),
                    "is a project of LDtk " + version
                            + ", and Tilewright reads those of LDtk 1. Save it with such a version.");
        }
        Project project = new Project(root, source.path());
        for (ObjectNode level : project.levels()) {
            String file = level.path("externalRelPath").asText("");
            if (!level.path("layerInstances").isArray() && !file.isEmpty()) {
                // Like LDtk, look in the folder of the project's name too, in case both were renamed.
                source.neighbour(References.resolve(source.path(), file))
                        .or(() -> source.neighbour(References.resolve(
                                source.path(), References.stem(source.path()) + "/" + References.fileName(file))))
                        .ifPresent(own -> {
                            ObjectNode whole = JsonFile.read(own);
                            source.spend(own.bytes().length / 4);
                            List.of("layerInstances", "fieldInstances")
                                    .forEach(key -> level.set(
                                            key, whole.path(key).isArray() ? whole.get(key) : level.get(key)));
                        });
            }
        }
        return project;
    }

    /** The project of a level file, which has no definitions if the source is that file itself. */
    static Project around(ObjectNode level, Source source) {
        ObjectNode root = JsonFile.read(source);
        return root.equals(level) ? new Project(JsonFile.object(), source.path()) : read(root, source);
    }

    static Project kept(Template.Document document) {
        Source source = Source.kept(document.path(), document.text().getBytes(UTF_8));
        return read(JsonFile.read(source), source);
    }

    static List<ObjectNode> objects(JsonNode array) {
        return array.valueStream()
                .filter(JsonNode::isObject)
                .map(ObjectNode.class::cast)
                .toList();
    }

    /** The array under a key, which is put there if it is missing. */
    static ArrayNode array(ObjectNode parent, String key) {
        return parent.get(key) instanceof ArrayNode array ? array : parent.putArray(key);
    }

    /** The holders of levels. With one world, that is the project itself. */
    List<ObjectNode> worlds() {
        List<ObjectNode> worlds = objects(root.path("worlds"));
        return worlds.isEmpty() ? List.of(root) : worlds;
    }

    List<ObjectNode> levels() {
        return worlds().stream()
                .flatMap(world -> objects(world.path("levels")).stream())
                .toList();
    }

    List<ObjectNode> defs(String kind) {
        return objects(root.path("defs").path(kind));
    }

    Optional<ObjectNode> def(String kind, String identifier) {
        return defs(kind).stream()
                .filter(def -> def.path("identifier").asText().equals(identifier))
                .findFirst();
    }

    Optional<ObjectNode> def(String kind, JsonNode uid) {
        return defs(kind).stream()
                .filter(def -> uid.isNumber() && def.path("uid").asInt() == uid.asInt())
                .findFirst();
    }

    /** Each value of an IntGrid layer. */
    Map<Integer, Piece> values(String layer) {
        JsonNode def = def("layers", layer).orElseGet(JsonFile::object);
        Matcher exported = EXPORTED.matcher(def.path("doc").asText(""));
        String symbols = exported.matches() ? exported.group(2) : "";
        Map<Integer, Piece> values = new LinkedHashMap<>();
        for (JsonNode value : def.path("intGridValues")) {
            int id = value.path("value").asInt();
            String symbol = id >= 1 && id <= symbols.length() ? symbols.substring(id - 1, id) : "";
            values.put(
                    id, new Piece(layer, layer, id, 0, value.path("identifier").asText(""), false, symbol));
        }
        return values;
    }

    String exportedGame() {
        return defs("layers").stream()
                .map(def -> EXPORTED.matcher(def.path("doc").asText("")))
                .filter(Matcher::matches)
                .map(exported -> exported.group(1))
                .findFirst()
                .orElse("");
    }

    Stream<String> images() {
        return defs("tilesets").stream()
                .filter(set -> set.path("relPath").isTextual())
                .map(this::imageOf);
    }

    String imageOf(JsonNode tileset) {
        return References.resolve(path, tileset.path("relPath").asText(""));
    }

    /** Takes some of the project's numbers, and gives the first. */
    int takeUids(int count) {
        int first = root.path("nextUid").asInt();
        root.put("nextUid", first + count);
        return first;
    }

    /** An id that nothing else has, provided that the words are new. The same words give the same id. */
    String iid(String words) {
        return UUID.nameUUIDFromBytes((root.path("iid").asText() + words).getBytes(UTF_8))
                .toString();
    }

    /** A name in the form that LDtk allows, and that is not yet among those taken, which it joins in lower case. */
    static String identifier(String name, Set<String> taken) {
        String plain = Normalizer.normalize(name, Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .replaceAll("[^A-Za-z0-9]+", "_")
                .replaceAll("^_|_$", "");
        String base = plain.matches("[A-Za-z].*")
                ? Character.toUpperCase(plain.charAt(0)) + plain.substring(1)
                : ("Level_" + plain).replaceAll("_$", "");
        String identifier = base;
        for (int twin = 2;
                !taken.add(identifier.toLowerCase(Locale.ROOT));
                twin = Math.max(twin + 1, twin > 99 ? taken.size() : 0)) {
            identifier = base + "_" + twin;
        }
        return identifier;
    }
}
