package dev.tilewright.internal.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.tilewright.internal.core.BadInput;
import dev.tilewright.internal.core.corpus.Features;
import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.game.Metric;
import dev.tilewright.internal.core.game.Range;
import dev.tilewright.internal.core.grid.Cell;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.level.Level;
import dev.tilewright.internal.core.level.Origin;
import dev.tilewright.internal.formats.LevelFiles;
import dev.tilewright.internal.formats.LevelRecords;
import dev.tilewright.internal.pipeline.jobs.Accepted;
import dev.tilewright.internal.pipeline.jobs.Catalogue;
import dev.tilewright.internal.pipeline.jobs.Job;
import dev.tilewright.internal.pipeline.jobs.Stored;
import dev.tilewright.internal.store.CollectionRow;
import dev.tilewright.internal.store.Database;
import dev.tilewright.internal.store.LevelRow;
import dev.tilewright.internal.store.Page;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The levels in a collection or job: paged, exported or counted. */
record LevelEndpoints(Database database) {
    /** A filtered page, or a range, looks at no more levels than this. */
    private static final int SCANNED = 20_000;

    private static final String RECORDS = "jsonl";

    Map<String, Endpoint> all() {
        return Map.of(
                "listLevels",
                this::list,
                "exportCollection",
                call -> export(call, collection(call)),
                "exportJob",
                call -> export(
                        call,
                        database.read(tables -> Job.get(tables, call.team(), call.id()))
                                .collection()),
                "getExpressiveRange",
                this::range);
    }

    private Reply list(Call call) {
        CollectionRow collection = collection(call);
        Predicate<Level> filter = filter(call, Stored.game(collection.gameSource()));
        Page page = call.page();
        Iterator<LevelRow> rows = Accepted.rows(
                        database, collection.id(), call.query("cursor").isPresent() ? page.time() : -1)
                .iterator();
        ObjectNode body = Views.object();
        ArrayNode items = body.putArray("items");
        long last = 0;
        for (int scanned = 0; scanned < SCANNED && items.size() < page.limit() && rows.hasNext(); scanned++) {
            LevelRow row = rows.next();
            last = row.ordinal();
            Optional.of(Stored.level(row))
                    .filter(filter)
                    .map(LevelRecords::toJson)
                    .ifPresent(items::add);
        }
        return Reply.json(rows.hasNext() ? body.put("next", last + ".") : body);
    }

    private Reply export(Call call, CollectionRow collection) {
        Game game = Stored.game(collection.gameSource());
        Predicate<Level> filter = filter(call, game);
        String name = collection.name().replaceFirst("\\.\\w+$", "");
        if (call.query("filter").isEmpty() && format(call).equals(RECORDS)) {
            return new Download(name, RECORDS, out -> copyRecords(collection, out));
        }
        return download(
                call,
                name,
                game,
                () -> Accepted.levels(database, collection.id()).filter(filter).iterator());
    }

    private void copyRecords(CollectionRow collection, OutputStream out) throws IOException {
        for (Iterator<LevelRow> rows =
                        Accepted.rows(database, collection.id(), -1).iterator();
                rows.hasNext(); ) {
            out.write(rows.next().record().getBytes(UTF_8));
            out.write('\n');
        }
    }

    private static String format(Call call) {
        return call.query("format").orElse(RECORDS).toLowerCase(Locale.ROOT);
    }

    /** Levels as a file of the format that a call asks for. */
    static Reply download(Call call, String name, Game game, Iterable<Level> levels) {
        String format = format(call);
        if (!LevelFiles.extensions(game).contains(format)) {
            throw new BadInput("Levels of " + game.name() + " cannot be written as \"" + format + "\". Use one of "
                    + String.join(", ", LevelFiles.extensions(game)) + ".");
        }
        return new Download(name, format, out -> LevelFiles.write(out, format, game, levels));
    }

    private Reply range(Call call) {
        CollectionRow collection = collection(call);
        Game game = Stored.game(collection.gameSource());
        List<String> axes = List.of(metric(call.required("x"), game), metric(call.required("y"), game));
        List<LevelRow> seeds = collection.team().equals(call.team())
                ? database.read(tables -> tables.levels().inState(collection.id(), LevelRow.State.SEED))
                : List.of();
        ObjectNode body = Views.object();
        count(Accepted.levels(database, collection.id()).limit(SCANNED), game, axes, body.putArray("levels"));
        count(seeds.stream().map(Stored::level), game, axes, body.putArray("seeds"));
        return Reply.json(body);
    }

    private static void count(Stream<Level> levels, Game game, List<String> axes, ArrayNode points) {
        levels.map(level -> new Cell(value(level, game, axes.get(0)), value(level, game, axes.get(1))))
                .collect(Collectors.groupingBy(point -> point, LinkedHashMap::new, Collectors.counting()))
                .forEach((point, count) -> points.addObject()
                        .put("x", point.x())
                        .put("y", point.y())
                        .put("count", count));
    }

    private static Predicate<Level> filter(Call call, Game game) {
        Predicate<Level> filter = level -> true;
        for (String term : call.query("filter").stream()
                .flatMap(text -> Stream.of(text.split(",")))
                .toList()) {
            String[] parts = term.split("=", 2);
            if (parts.length < 2) {
                throw new BadInput("The filter \"" + term + "\" is not METRIC=RANGE. Write it as moves=30..60.");
            }
            String metric = metric(parts[0].strip(), game);
            Range range = Range.parse(parts[1]);
            filter = filter.and(level -> range.contains(value(level, game, metric)));
        }
        return filter;
    }

    private static String metric(String name, Game game) {
        List<String> known = new ArrayList<>(game.metrics().stream()
                .filter(Metric::reported)
                .map(Metric::name)
                .toList());
        known.addAll(Features.of(game, Level.of("", null, Grid.of(1, new char[] {
                    game.tiles().get(0).symbol()
                })))
                .keySet());
        known.add("round");
        if (!known.contains(name)) {
            throw new BadInput(
                    game.name() + " has no metric \"" + name + "\". Use one of " + String.join(", ", known) + ".");
        }
        return name;
    }

    private static int value(Level level, Game game, String metric) {
        Integer value = level.metrics().get(metric);
        if (value != null) {
            return value;
        }
        return metric.equals("round")
                ? Optional.ofNullable(level.origin()).map(Origin::round).orElse(0)
                : Features.of(game, level).getOrDefault(metric, 0);
    }

    private CollectionRow collection(Call call) {
        return database.read(tables -> new Catalogue(tables, call.team()).collection(call.id()));
    }
}
