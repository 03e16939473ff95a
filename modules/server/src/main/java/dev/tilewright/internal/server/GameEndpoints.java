package dev.tilewright.internal.server;

import com.fasterxml.jackson.databind.JsonNode;
import dev.tilewright.internal.core.BadInput;
import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.game.Games;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.level.Level;
import dev.tilewright.internal.core.solve.Budget;
import dev.tilewright.internal.core.solve.Judge;
import dev.tilewright.internal.formats.LevelRecords;
import dev.tilewright.internal.pipeline.edit.Draft;
import dev.tilewright.internal.pipeline.jobs.Catalogue;
import dev.tilewright.internal.pipeline.jobs.Refusal;
import dev.tilewright.internal.pipeline.jobs.Stored;
import dev.tilewright.internal.store.Database;
import dev.tilewright.internal.store.Tables;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Games, and judging a level by one. */
record GameEndpoints(Database database) {
    /** For a level that a person is waiting on. */
    static final Budget WHILE_WAITING = new Budget(2_000_000, Duration.ofSeconds(5));

    private static final int MOST = 200;

    Map<String, Endpoint> all() {
        return Map.of("listGames", this::list, "saveGame", this::save, "getGame", this::get, "checkLevel", this::check);
    }

    /** The game that a body names, by itself or as that of a collection or draft. */
    static Game named(Tables tables, String team, JsonNode body) {
        if (Stream.of("game", "collection", "draft").filter(body::has).count() != 1) {
            throw new BadInput("Give one of a game, a collection or a draft, to say by what rules.");
        }
        Catalogue catalogue = new Catalogue(tables, team);
        if (body.has("game")) {
            return catalogue.game(body.path("game").asText());
        }
        return body.has("draft")
                ? Draft.get(tables, team, body.path("draft").asText()).game()
                : Stored.game(
                        catalogue.collection(body.path("collection").asText()).gameSource());
    }

    private Reply list(Call call) {
        List<Game> games = database.read(tables -> {
            Catalogue catalogue = new Catalogue(tables, call.team());
            return catalogue.gameNames().stream().map(catalogue::game).toList();
        });
        return Reply.list(games, Views::game);
    }

    private Reply save(Call call) {
        Game game = Games.parse(call.json().path("source").asText(), "the game file");
        if (Games.builtIn().contains(game.name())) {
            throw new BadInput("\"" + game.name() + "\" is a built-in game. Give yours another name.");
        }
        database.change(tables -> {
            tables.games().save(call.team(), game.name(), game.rules());
            if (tables.games().names(call.team()).size() > MOST) {
                throw Refusal.conflict("A team has at most " + MOST + " games. Replace one, by using its name.");
            }
            call.audit(tables, "game.save", game.name());
        });
        return Reply.json(Views.game(game));
    }

    private Reply get(Call call) {
        return Reply.json(Views.game(database.read(tables -> {
            Catalogue catalogue = new Catalogue(tables, call.team());
            if (!catalogue.gameNames().contains(call.id())) {
                throw Refusal.unknown("game", call.id());
            }
            return catalogue.game(call.id());
        })));
    }

    private Reply check(Call call) {
        JsonNode body = call.json();
        Game game = database.read(tables -> named(tables, call.team(), body));
        Grid grid = LevelRecords.grid(body.path("rows"), game);
        return Reply.json(LevelRecords.toJson(
                Level.of("level", game.name(), grid).withJudgement(new Judge(game).judge(grid, WHILE_WAITING))));
    }
}
