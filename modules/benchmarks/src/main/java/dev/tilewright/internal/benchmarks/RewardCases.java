package dev.tilewright.internal.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.game.Games;
import dev.tilewright.internal.core.game.Metric;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.solve.Board;
import dev.tilewright.internal.core.solve.Budget;
import dev.tilewright.internal.core.solve.Judge;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "rewards", description = "Compares metrics and rewards with cases recorded from gym-pcgrl.")
final class RewardCases implements Callable<Integer> {
    @Parameters(description = "A folder of GAME.jsonl files, each line with rows, metrics, edit, after and reward")
    private Path folder = Path.of(".");

    @Override
    public Integer call() throws IOException {
        int wrong = 0;
        for (String name : List.of("binary", "zelda", "sokoban")) {
            List<String> cases = Files.readAllLines(folder.resolve(name + ".jsonl"));
            List<String> mismatches = mismatches(Games.load(name), cases);
            mismatches.forEach(System.out::println);
            System.out.println(name + ": " + (cases.size() - mismatches.size()) + " of " + cases.size() + " match");
            wrong += mismatches.size();
        }
        return wrong == 0 ? 0 : 1;
    }

    /** The cases on which the fast path, or the judge, gives another answer. */
    static List<String> mismatches(Game game, List<String> cases) throws IOException {
        ObjectMapper json = new ObjectMapper();
        List<String> mismatches = new ArrayList<>();
        for (String line : cases) {
            JsonNode known = json.readTree(line);
            Grid grid = Grid.of(
                    known.get("rows").valueStream().map(JsonNode::asText).toList());
            Board board = new Board(game, grid.size(), game.goal());
            board.reset(grid);
            boolean before = agrees(game, board, known.get("metrics"));
            JsonNode edit = known.get("edit");
            double reward = board.set(
                    edit.get("y").asInt() * grid.width() + edit.get("x").asInt(),
                    game.tileset().index(edit.get("tile").asText().charAt(0)));
            if (!before
                    || !agrees(game, board, known.get("after"))
                    || reward != known.get("reward").asDouble()) {
                mismatches.add(line);
            }
        }
        return mismatches;
    }

    private static boolean agrees(Game game, Board board, JsonNode known) {
        Map<String, Integer> judged = new HashMap<>(
                new Judge(game).judge(board.grid(), Budget.GENERATION).metrics());
        if (known.get("regions").asInt() != 1) {
            judged.replace("moves", 0);
        }
        List<String> names = game.metrics().stream().map(Metric::name).toList();
        return known.propertyStream()
                .allMatch(metric -> board.metric(names.indexOf(metric.getKey()))
                                == metric.getValue().asInt()
                        && judged.getOrDefault(metric.getKey(), -1)
                                == metric.getValue().asInt());
    }
}
