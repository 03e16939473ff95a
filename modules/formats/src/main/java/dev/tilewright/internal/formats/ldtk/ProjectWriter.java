package dev.tilewright.internal.formats.ldtk;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.game.Mapping;
import dev.tilewright.internal.core.level.Level;
import dev.tilewright.internal.formats.Destination;
import dev.tilewright.internal.formats.JsonFile;
import dev.tilewright.internal.formats.editor.References;
import dev.tilewright.internal.formats.editor.Template;
import java.awt.Point;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Writes a copy of the project that a game was read off, as it is now if it can still be found. A level that came from
 * it replaces its old self, and others are added. A game that has no project gets a new one.
 */
final class ProjectWriter {
    private final Game game;
    private final Destination to;
    private final Project project;
    private final Kit kit;
    private final boolean blank;

    ProjectWriter(Game game, Destination to) {
        this.game = game;
        this.to = to;
        Optional<Template.Document> kept =
                Template.of(game).documents(Mapping.LDTK).stream().findFirst();
        blank = kept.isEmpty();
        project = kept.map(document -> to.reopen(document.path())
                        .map(source -> Project.read(JsonFile.read(source), source))
                        .orElseGet(() -> Project.kept(document)))
                .orElseGet(() -> OwnProject.of(game, to));
        kit = new Kit(game, project, kept.map(Template.Document::layers).orElse(List.of(OwnProject.LAYER)), blank);
    }

    void write(OutputStream out, List<Level> levels) throws IOException {
        if (!blank) {
            rebase(project.root());
        }
        LevelMaker maker = new LevelMaker(kit);
        Contents contents = new Contents(project);
        Map<String, ObjectNode> old = new HashMap<>();
        Set<String> names = new HashSet<>();
        for (ObjectNode level : project.levels()) {
            names.add(level.path("identifier").asText().toLowerCase(Locale.ROOT));
            if (level.path("layerInstances").isArray()) {
                old.put(level.path(Ldtk.IID).asText(), level);
            }
        }
        List<Level> added = new ArrayList<>();
        for (Level level : levels) {
            ObjectNode own = old.remove(level.notes().getOrDefault(Ldtk.IID, "\n"));
            if (own == null
                    || !kit.cells(own).drawing().size().equals(level.grid().size())) {
                IntStream.range(0, level.grid().cells())
                        .forEach(cell -> kit.stack(level.grid().at(cell)));
                added.add(level);
            } else if (maker.edit(own, level.grid())) {
                contents.update(own, false);
            }
        }
        ObjectNode root = project.root();
        ObjectNode world = project.worlds().get(0);
        int firstUid = project.takeUids(added.size());
        IntFunction<Point> places = World.places(world, added, kit.gridSize());
        root.put("externalLevels", root.path("externalLevels").asBoolean() && to.takesFiles());
        project.levels().forEach(this::putAway);
        JsonFile.append(
                world,
                "levels",
                () -> IntStream.range(0, added.size()).mapToObj(i -> {
                    Level level = added.get(i);
                    ObjectNode made = maker.make(
                            level.grid(), firstUid + i, Project.identifier(level.name(), names), places.apply(i));
                    contents.update(made, true);
                    return putAway(made);
                }));
        if (!added.isEmpty() && !root.path("toc").isEmpty()) {
            // It grows while the levels are written, so it has to follow them.
            root.set("toc", root.remove("toc"));
        }
        JsonFile.write(out, root, !root.path("minifyJson").asBoolean());
    }

    /** Moves a level's layers to a file of their own, if the project keeps them so. */
    private ObjectNode putAway(ObjectNode level) {
        if (!level.path("layerInstances").isArray()) {
            return level;
        }
        level.putNull("externalRelPath");
        if (project.root().path("externalLevels").asBoolean()) {
            String name = to.stem() + "/" + level.path("identifier").asText().replaceAll("\\W", "_") + ".ldtkl";
            ByteArrayOutputStream file = new ByteArrayOutputStream();
            try {
                JsonFile.write(file, level, !project.root().path("minifyJson").asBoolean());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            to.put(name, file.toByteArray());
            level.put("externalRelPath", name).putNull("layerInstances");
        }
        return level;
    }

    /** Makes every path in the project lead from the destination. */
    private void rebase(ObjectNode root) {
        Map<String, String> moved = new HashMap<>();
        UnaryOperator<JsonNode> move = path -> path.isTextual()
                        && !path.asText().isEmpty()
                ? TextNode.valueOf(moved.computeIfAbsent(
                        path.asText(),
                        reference -> to.referToImage(
                                References.resolve(project.path(), reference), project.path(), Template.of(game))))
                : path;
        for (String key : List.of("relPath", "externalRelPath", "bgRelPath", "__tilesetRelPath")) {
            holders(root, key).forEach(holder -> holder.set(key, move.apply(holder.path(key))));
        }
        for (ObjectNode field : holders(root, "realEditorValues")) {
            if (field.path("__type").asText().contains("FilePath")) {
                JsonNode value = field.path("__value");
                field.set(
                        "__value",
                        value.isArray()
                                ? root.arrayNode()
                                        .addAll(value.valueStream().map(move).toList())
                                : move.apply(value));
                Project.objects(field.path("realEditorValues")).forEach(real -> {
                    JsonNode path = move.apply(real.at("/params/0"));
                    real.putArray("params").add(path);
                });
            }
        }
    }

    private static List<ObjectNode> holders(JsonNode root, String key) {
        return root.findParents(key).stream().map(ObjectNode.class::cast).toList();
    }
}
