package dev.tilewright.internal.core.game;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tilewright.internal.core.BadInput;
import dev.tilewright.internal.core.generate.Delivery;
import dev.tilewright.internal.core.generate.Order;
import dev.tilewright.internal.core.generate.Selection;
import dev.tilewright.internal.core.generate.Steering;
import dev.tilewright.internal.core.grid.Cell;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.level.Judgement;
import dev.tilewright.internal.core.search.SearchModel;
import dev.tilewright.internal.core.solve.Budget;
import dev.tilewright.internal.core.solve.Judge;
import dev.tilewright.internal.core.solve.Mechanics;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GamesTest {
    private static final Path ROOT = Path.of(System.getProperty("tilewright.root"));
    private static final String CAVE = """
            version: 1
            name: cave
            size: 6x4
            mechanic: maze
            tiles:
              - {symbol: ".", name: air}
              - {symbol: "#", name: rock, colour: "#112233", traits: [solid]}
              - {symbol: "é", name: moss, aliases: "m"}
            metrics:
              moss: {count: moss, range: 1..2}
              path: {range: longer}
            goal:
              path: 3..
            forbidden:
              - {name: floating moss, rows: ["é", "a"], where: {a: {not: "#"}}}
            """;

    @Test
    void aUsersGameIsJudgedByItsOwnFile() {
        Game cave = Games.parse(CAVE, "cave.yaml");
        assertThat(cave.tile('m').name()).isEqualTo("moss");
        assertThat(new Judge(cave).judge(Grid.parse("..é.\n.##."), Budget.GENERATION))
                .returns(true, Judgement::goal)
                .returns(Map.of("moss", 1, "path", 5), Judgement::metrics);
        Grid floating = Grid.parse("..é.\n.#..");
        assertThat(new Judge(cave).judge(floating, Budget.GENERATION))
                .returns(true, Judgement::playable)
                .returns(false, Judgement::goal);
        assertThat(cave.forbiddenIn(floating))
                .extracting(Forbidden.Match::corner)
                .containsExactly(new Cell(2, 0));
    }

    @Test
    void eachMistakeIsNamedWithItsLine() {
        refused("version: 1", "version: 2", "cave.yaml:1: this game file is version 2");
        refused("size:", "szie:", "cave.yaml:3: \"szie\" is not a key");
        refused("6x4", "6 by 4", "cave.yaml:3: \"6 by 4\" is not a size");
        refused("6x4", "99999x4", "cave.yaml:3: size may be at most 65536");
        refused("6x4", "2049x2048", "cave.yaml:3: size may be at most 65536 tiles a side, and as large as 2048x2048");
        refused("maze", "chess", "cave.yaml:4: \"chess\" is not known as mechanic");
        refused("maze", "sokoban", "cave.yaml:5: the mechanic sokoban needs a tile with the trait \"player\"");
        refused("name: air}", "name: air", "cave.yaml:6: this is not valid YAML");
        refused("\"#\", name: rock", "\".\", name: rock", "cave.yaml:7: \".\" already stands for a tile");
        refused("#112233", "red", "cave.yaml:7: colour must be");
        refused("[solid]", "[soild]", "cave.yaml:7: nothing uses the trait \"soild\"");
        refused("count: moss", "count: lichen", "cave.yaml:10: \"lichen\" is not known");
        refused("1..2", "2..1", "cave.yaml:10: The range 2..1 is empty");
        refused("path: {", "moves: {", "cave.yaml:11: the mechanic maze does not measure \"moves\"");
        refused("path: {", "moss: {", "cave.yaml:11: \"moss\" is given twice");
        refused("path: 3..", "length: 3..", "cave.yaml:13: \"length\" is not a key of goal");
        refused("\"a\"]", "\"b\"]", "cave.yaml:15: \"b\" is not a tile");
        refused(CAVE, "", "cave.yaml:1: the game file is empty");
    }

    @Test
    void aFileSavedAnotherWayIsTheSameGame(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("cave.yaml");
        for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE")) {
            for (String text : List.of(CAVE, "\uFEFF" + CAVE.replace("\n", "\r\n"))) {
                Files.write(file, text.getBytes(charset));
                assertThat(Games.load(file.toString())).isEqualTo(Games.parse(CAVE, "cave.yaml"));
            }
        }
        Files.write(file, CAVE.getBytes(StandardCharsets.ISO_8859_1));
        assertThatThrownBy(() -> Games.load(file.toString())).hasMessageContaining("cave.yaml:8: this is not UTF-8");
    }

    @Test
    void anUnknownNameListsTheBuiltInGames() {
        assertThatThrownBy(() -> Games.load("sokobon"))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("sokoban");
    }

    @Test
    void anInferredGameClaimsNothingAndSurvivesItsOwnSource() {
        Grid example = Grid.parse("\"\\ #\n:é  ");
        Game game = Games.inferred(List.of(example));
        assertThat(game.tiles()).extracting(Tile::symbol).startsWith(' ').containsOnly('"', '\\', ' ', '#', ':', 'é');
        assertThat(Games.parse(game.source(), "again")).isEqualTo(game);
        assertThat(new Judge(game).judge(example, Budget.GENERATION))
                .returns("unknown", judged -> judged.verdict().word())
                .returns(true, Judgement::goal);
    }

    @Test
    void theSchemaHasTheKeysThatAreRead() throws IOException {
        Value schema = Value.root(Files.readString(ROOT.resolve("docs/game.schema.json")), "schema");
        assertThat(schema.get("properties").entries()).containsOnlyKeys(GameFile.KEYS);
        Map.of("tile", TilesSection.KEYS, "metric", MetricsSection.KEYS, "pattern", ForbiddenSection.KEYS)
                .forEach((part, keys) -> assertThat(schema.get("definitions")
                                .get(part)
                                .get("properties")
                                .entries())
                        .containsOnlyKeys(keys));
        assertThat(schema.get("properties").get("mechanic").get("enum").items("name"))
                .extracting(Value::text)
                .containsAll(Mechanics.names());
    }

    @Test
    void theTutorialsGameIsTheExampleAndGenerates() throws IOException {
        Game crypt = Games.load(ROOT.resolve("examples/crypt/crypt.yaml").toString());
        assertThat(Files.readString(ROOT.resolve("docs/new-game.md")))
                .contains(crypt.source().split("\n\n"));
        SearchModel search = new SearchModel(crypt);
        Order order = Order.of(search, 1, Steering.NONE, false);
        assertThat(Delivery.of(order, search.open("cpu"), new Selection(order, 5, List.of()), 5, 1, kept -> {})
                        .levels())
                .hasSize(5)
                .allMatch(level -> level.playable()
                        && level.metrics().get("gems") == 3
                        && crypt.forbiddenIn(level.grid()).isEmpty());
    }

    @Test
    void theExampleLevelsMeetTheirGoals() throws IOException {
        for (Map.Entry<String, String> example :
                Map.of("binary", "mazes.txt", "zelda", "rooms.txt").entrySet()) {
            Game game = Games.load(example.getKey());
            for (String level : Files.readString(
                            ROOT.resolve("examples").resolve(game.name()).resolve(example.getValue()))
                    .split("\n\n", -1)) {
                Grid grid = Grid.of(level.lines().skip(1).toList());
                assertThat(new Judge(game)
                                .judge(grid, Budget.GENERATION, game.goalWithCounts(), null)
                                .goal())
                        .as(level)
                        .isTrue();
            }
        }
    }

    private static void refused(String good, String bad, String message) {
        assertThatThrownBy(() -> Games.parse(CAVE.replace(good, bad), "cave.yaml"))
                .isInstanceOf(BadInput.class)
                .hasMessageStartingWith(message);
    }
}
