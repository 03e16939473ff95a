package dev.tilewright.internal.formats.ldtk;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.tilewright.internal.core.BadInput;
import dev.tilewright.internal.core.Place;
import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.game.Games;
import dev.tilewright.internal.core.game.Mapping;
import dev.tilewright.internal.core.level.Level;
import dev.tilewright.internal.formats.Destination;
import dev.tilewright.internal.formats.JsonFile;
import dev.tilewright.internal.formats.LevelFormat;
import dev.tilewright.internal.formats.Source;
import dev.tilewright.internal.formats.editor.Layer;
import dev.tilewright.internal.formats.editor.Meaning;
import dev.tilewright.internal.formats.editor.Template;
import dev.tilewright.internal.formats.editor.Unread;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** LDtk projects: their IntGrid layers and entities. */
public final class Ldtk implements LevelFormat {
    /** The note that ties a level to its place in a project. */
    static final String IID = "iid";

    @Override
    public List<String> extensions() {
        return List.of("ldtk");
    }

    @Override
    public List<Level> read(Source file, @Nullable Game chosen) {
        ObjectNode json = JsonFile.read(file);
        boolean lone = json.has("layerInstances");
        Source source = lone ? projectOf(file).orElse(file) : file;
        Project project = !lone ? Project.read(json, file) : Project.around(json, source);
        Game game =
                chosen != null ? chosen : Games.named(project.exportedGame()).orElse(null);
        List<Level> levels = new ArrayList<>();
        Set<String> keys = new LinkedHashSet<>();
        for (ObjectNode level : lone ? List.of(json) : project.levels()) {
            String name = level.path("identifier").asText("level");
            Place place = new Place(file.name() + ", level " + name, 0);
            if (!level.path("layerInstances").isArray()) {
                file.attempt(() -> absent(level, place));
                continue;
            }
            boolean mapped = file.template().legend().meaning(game, Mapping.LDTK, "") != null;
            List<Layer<ObjectNode>> layers = Layer.choose(LevelCells.layers(level, file), file, mapped);
            layers.forEach(layer -> keys.add(layer.key()));
            Meaning meaning = file.template()
                    .legend()
                    .meaning(game, Mapping.LDTK, LevelCells.main(layers).key());
            Unread unread = new Unread(meaning);
            file.attempt(() -> file.template()
                            .legend()
                            .read(
                                    new LevelCells(project, layers, unread, place).drawing(),
                                    Mapping.LDTK,
                                    game,
                                    meaning))
                    .ifPresent(grid -> levels.add(new Level(
                            name,
                            game == null ? null : game.name(),
                            grid,
                            null,
                            null,
                            Map.of(IID, level.path(IID).asText(name)),
                            file.at(0))));
            unread.tell(file);
        }
        if (project.root().has("defs")) {
            project.images().forEach(image -> source.template().keepImage(source, image));
            source.template()
                    .add(
                            new Template.Document(
                                    Mapping.LDTK,
                                    source.path(),
                                    source.name(),
                                    "",
                                    List.copyOf(keys),
                                    project.root().toString()),
                            source);
        }
        return levels;
    }

    /** LDtk keeps the level files of {@code game.ldtk} in the folder {@code game}. */
    private static Optional<Source> projectOf(Source level) {
        return level.neighbour(level.path()
                        .substring(0, Math.max(0, level.path().lastIndexOf('/'))) + ".ldtk");
    }

    private static Level absent(JsonNode level, Place place) {
        throw new BadInput(
                place,
                "its layers are in the file " + level.path("externalRelPath").asText("that the project names")
                        + ", which is not with the project. Put it there; for a server, upload both in a zip.");
    }

    @Override
    public void write(OutputStream out, Game game, Iterable<Level> levels, Destination to) throws IOException {
        List<Level> all = new ArrayList<>();
        levels.forEach(level -> all.add(level.withGrid(level.grid())));
        new ProjectWriter(game, to).write(out, all);
    }
}
