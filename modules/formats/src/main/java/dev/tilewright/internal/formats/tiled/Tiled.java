package dev.tilewright.internal.formats.tiled;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.game.Games;
import dev.tilewright.internal.core.game.Mapping;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.level.Level;
import dev.tilewright.internal.formats.Destination;
import dev.tilewright.internal.formats.JsonFile;
import dev.tilewright.internal.formats.LevelFormat;
import dev.tilewright.internal.formats.Source;
import dev.tilewright.internal.formats.Xml;
import dev.tilewright.internal.formats.XmlFile;
import dev.tilewright.internal.formats.editor.Drawing;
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
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Tiled maps, as TMX or as JSON. */
public record Tiled(boolean json) implements LevelFormat {
    @Override
    public List<String> extensions() {
        return json ? List.of("tmj", "json") : List.of("tmx");
    }

    @Override
    public List<Level> read(Source source, @Nullable Game chosen) {
        TiledMap map =
                TiledMap.read(source, json ? FromJson.map(JsonFile.read(source), source.at(0)) : XmlFile.read(source));
        Game game = chosen != null
                ? chosen
                : Games.named(Labels.of(map.root()).getOrDefault(Labels.GAME, ""))
                        .orElse(null);
        Meaning meaning = source.template().legend().meaning(game, Mapping.TILED, map.firstSet());
        Unread unread = new Unread(meaning);
        List<Xml> groups = groups(map, source);
        List<Level> levels = new ArrayList<>();
        Set<String> keys = new LinkedHashSet<>();
        for (Xml holder : groups.isEmpty() ? List.of(map.root()) : groups) {
            List<Layer<Placed>> layers = Layer.choose(Placed.layers(holder, meaning != null), source, meaning != null);
            layers.forEach(layer -> keys.add(layer.key()));
            Map<String, String> notes = Labels.of(holder);
            String name =
                    groups.isEmpty() ? notes.getOrDefault(Labels.NAME, source.levelName(1, true)) : holder.get("name");
            notes.keySet().removeAll(Labels.NOT_NOTES);
            source.attempt(() -> {
                        Drawing drawing = new MapCells(map, holder, layers, unread, source).drawing();
                        Grid grid = source.template().legend().read(drawing, Mapping.TILED, game, meaning);
                        return new Level(
                                name,
                                game == null ? null : game.name(),
                                grid,
                                null,
                                null,
                                Map.copyOf(notes),
                                drawing.place());
                    })
                    .ifPresent(levels::add);
        }
        unread.tell(source);
        if (!groups.isEmpty()) {
            map.root().children().removeIf(Placed::isLayer);
            map.root()
                    .children()
                    .addAll(groups.get(0).children().stream()
                            .filter(Placed::isLayer)
                            .toList());
        }
        String level = groups.isEmpty() && !levels.isEmpty() ? levels.get(0).name() : "";
        source.template()
                .add(
                        new Template.Document(
                                Mapping.TILED,
                                source.path(),
                                source.name(),
                                level,
                                List.copyOf(keys),
                                XmlFile.text(map.root())),
                        source);
        return levels;
    }

    /** The groups that Tilewright wrote a level each into. {@code --layer} may name some of them. */
    private static List<Xml> groups(TiledMap map, Source source) {
        Map<Boolean, List<Xml>> isLevel = map.root().children().stream()
                .filter(Placed::isLayer)
                .collect(Collectors.partitioningBy(layer -> Labels.of(layer).containsKey(Labels.SIZE)));
        List<Xml> groups = requireNonNull(isLevel.get(true));
        if (!groups.isEmpty()) {
            requireNonNull(isLevel.get(false))
                    .forEach(layer -> source.notice(
                            "left out the layer \"" + layer.get("name") + "\", which is in no level's group."));
        }
        List<Xml> named = groups.stream()
                .filter(group -> source.layers().contains(group.get("name")))
                .toList();
        return named.isEmpty() ? groups : named;
    }

    @Override
    public void write(OutputStream out, Game game, Iterable<Level> levels, Destination to) throws IOException {
        List<Level> all = new ArrayList<>();
        levels.forEach(level -> all.add(level.judgement() == null ? level : Labels.slimmed(level)));
        Stock stock = Stock.of(game);
        MapWriter writer = new MapWriter(stock, all, to, !json);
        if (json) {
            ObjectNode map = ToJson.of(writer.root());
            JsonFile.append(map, "layers", () -> writer.groups().map(ToJson::of));
            JsonFile.write(out, map, true);
        } else {
            XmlFile.write(
                    out, writer.root(), writer.root(), () -> writer.groups().iterator());
        }
    }
}
