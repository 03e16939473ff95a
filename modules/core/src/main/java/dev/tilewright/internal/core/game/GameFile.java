package dev.tilewright.internal.core.game;

import dev.tilewright.internal.core.grid.Size;
import dev.tilewright.internal.core.grid.Symmetry;
import dev.tilewright.internal.core.solve.Mechanic;
import dev.tilewright.internal.core.solve.Mechanics;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Reads a game file. docs/games.md describes the format, and docs/game.schema.json repeats it for editors. */
final class GameFile {
    static final int MAX_SIDE = 2048;
    private static final int MAX_LENGTH = 65_536;
    static final List<String> KEYS = List.of(
            "version",
            "name",
            "description",
            "size",
            "limit",
            "mechanic",
            "parameters",
            "symmetries",
            "padding",
            "shares",
            "tiles",
            "metrics",
            "goal",
            "forbidden");

    private static final int VERSION = 1;
    private static final int DEFAULT_LIMIT = 256;

    private GameFile() {}

    static Game read(String source, String file) {
        Value root = Value.root(TemplateLine.rules(source), file);
        Value version = root.get("version");
        if (version.integer(Range.atLeast(1)) > VERSION) {
            throw version.error("this game file is version " + version.text() + ", and this Tilewright reads version "
                    + VERSION + ". Upgrade Tilewright.");
        }
        root.allowOnly(KEYS);
        Mechanic.Kind kind = Mechanics.named(root.get("mechanic").oneOf(Mechanics.names()));
        Size size = size(root.get("size"));
        Size limit = root.find("limit")
                .map(GameFile::size)
                .orElse(new Size(Math.max(DEFAULT_LIMIT, size.width()), Math.max(DEFAULT_LIMIT, size.height())));
        Tileset tileset = TilesSection.read(root, kind, MetricsSection.counted(root));
        List<Forbidden> forbidden = root.find("forbidden")
                .map(list -> ForbiddenSection.read(list, tileset))
                .orElse(List.of());
        List<Metric> metrics = root.find("metrics")
                .map(map -> MetricsSection.read(map, tileset, kind))
                .orElse(List.of());
        Game game = new Game(
                root.get("name").matching("[A-Za-z0-9][A-Za-z0-9_-]{0,63}", "up to 64 letters, digits, - and _"),
                root.find("description").map(Value::text).orElse(""),
                source,
                tileset,
                size,
                limit,
                kind.name(),
                parameters(root, kind),
                metrics,
                root.find("goal")
                        .map(goal -> MetricsSection.goal(goal, metrics))
                        .orElse(Goal.ANY),
                root.find("symmetries").map(GameFile::symmetries).orElse(List.of(Symmetry.IDENTITY)),
                forbidden,
                Mapping.read(root.get("tiles")));
        if (!game.fits(size)) {
            throw root.get("size").error("the size " + size + " is past the limit of " + limit + ". Raise the limit.");
        }
        return game;
    }

    private static Size size(Value value) {
        Size size = value.parsed(Size::parse);
        if (Math.max(size.width(), size.height()) > MAX_LENGTH || size.cells() > MAX_SIDE * MAX_SIDE) {
            throw value.error(value.key() + " may be at most " + MAX_LENGTH + " tiles a side, and as large as "
                    + new Size(MAX_SIDE, MAX_SIDE) + ", not " + size + ".");
        }
        return size;
    }

    private static Map<String, Integer> parameters(Value root, Mechanic.Kind kind) {
        Optional<Value> given = root.find("parameters");
        if (given.isPresent() && kind.parameters().isEmpty()) {
            throw given.get().error("the mechanic " + kind.name() + " takes no parameters. Remove them.");
        }
        given.ifPresent(map -> map.allowOnly(
                kind.parameters().stream().map(Mechanic.Parameter::name).toList()));
        Map<String, Integer> values = new LinkedHashMap<>();
        for (Mechanic.Parameter parameter : kind.parameters()) {
            values.put(
                    parameter.name(),
                    given.flatMap(map -> map.find(parameter.name()))
                            .map(value -> value.integer(parameter.allowed()))
                            .orElse(parameter.byDefault()));
        }
        return Collections.unmodifiableMap(values);
    }

    private static List<Symmetry> symmetries(Value list) {
        Map<String, List<Symmetry>> byName = new LinkedHashMap<>();
        byName.put("all", List.of(Symmetry.values()));
        byName.put("none", List.of());
        for (Symmetry symmetry : Symmetry.values()) {
            byName.put(symmetry.name().toLowerCase(Locale.ROOT).replace('_', '-'), List.of(symmetry));
        }
        Set<Symmetry> chosen = EnumSet.of(Symmetry.IDENTITY);
        list.items("a symmetry").forEach(item -> chosen.addAll(byName.get(item.oneOf(byName.keySet()))));
        return List.copyOf(chosen);
    }
}
