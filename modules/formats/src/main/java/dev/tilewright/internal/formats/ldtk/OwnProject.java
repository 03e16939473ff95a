package dev.tilewright.internal.formats.ldtk;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.game.Games;
import dev.tilewright.internal.core.grid.Size;
import dev.tilewright.internal.formats.Destination;
import dev.tilewright.internal.formats.JsonFile;
import dev.tilewright.internal.formats.Resources;
import dev.tilewright.internal.formats.Source;
import dev.tilewright.internal.formats.picture.Sheet;
import java.util.stream.Collectors;

/** The project for a game that was not read off one: an IntGrid value for each tile, and a rule that draws it. */
final class OwnProject {
    static final String LAYER = "Tiles";

    /** A pattern's numbers from here on stand for groups of values. */
    private static final int FIRST_GROUP = 1000;

    private OwnProject() {}

    static Project of(Game game, Destination to) {
        ObjectNode parts = JsonFile.read(Source.kept(
                "parts.json", Resources.text(OwnProject.class, "parts.json").getBytes(UTF_8)));
        Project project = new Project(parts.withObjectProperty("project"), "");
        project.root().put("iid", project.iid(game.rules())).put("dummyWorldIid", project.iid("world"));
        ObjectNode layer = project.defs("layers").get(0);
        String symbols =
                game.tiles().stream().map(tile -> String.valueOf(tile.symbol())).collect(Collectors.joining());
        layer.put(
                "doc", "Tilewright game: " + (Games.isBuiltIn(game) ? game.name() : "custom") + ". Tiles: " + symbols);
        game.tiles().forEach(tile -> Kit.addValue(layer, tile));
        if (to.takesFiles() && game.tiles().size() < FIRST_GROUP) {
            int columns = Math.min(Sheet.COLUMNS, game.tiles().size());
            int rows = (game.tiles().size() + columns - 1) / columns;
            ObjectNode tileset = parts.withObjectProperty("tileset")
                    .put("uid", project.takeUids(1))
                    .put(
                            "relPath",
                            to.attach(game.name() + ".png", Sheet.tileset(game, new Size(Sheet.TILE, Sheet.TILE))))
                    .put("__cWid", columns)
                    .put("__cHei", rows)
                    .put("pxWid", columns * Sheet.TILE)
                    .put("pxHei", rows * Sheet.TILE);
            Project.array(project.root().withObjectProperty("defs"), "tilesets").add(tileset);
            ObjectNode group = parts.withObjectProperty("group").put("uid", project.takeUids(1));
            for (int id = 0; id < game.tiles().size(); id++) {
                ObjectNode rule = parts.withObjectProperty("rule").deepCopy().put("uid", project.takeUids(1));
                rule.putArray("pattern").add(id + 1);
                rule.putArray("tileRectsIds").addArray().add(id);
                Project.array(group, "rules").add(rule);
            }
            layer.put("tilesetDefUid", tileset.path("uid").asInt())
                    .putArray("autoRuleGroups")
                    .add(group);
        }
        return project;
    }
}
