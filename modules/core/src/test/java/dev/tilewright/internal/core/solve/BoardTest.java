package dev.tilewright.internal.core.solve;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.game.Games;
import dev.tilewright.internal.core.game.Goal;
import dev.tilewright.internal.core.game.Metric;
import dev.tilewright.internal.core.game.Range;
import dev.tilewright.internal.core.generate.Order;
import dev.tilewright.internal.core.generate.Steering;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.grid.Size;
import dev.tilewright.internal.core.level.Judgement;
import dev.tilewright.internal.core.search.SearchModel;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class BoardTest {
    @Property(tries = 60, seed = "1")
    void agreesWithTheJudgeAfterEveryEdit(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Game game = Games.load(List.of("binary", "zelda", "sokoban").get(random.nextInt(3)));
        // Widths near 64 cross the words of a bitboard in every way.
        Size size = game.mechanic().equals("sokoban")
                ? new Size(random.nextInt(3, 7), random.nextInt(3, 6))
                : new Size(
                        random.nextInt(4) == 0 ? random.nextInt(61, 67) : random.nextInt(3, 16), random.nextInt(2, 9));
        Grid start = searched(game, size, seed);
        Judge judge = new Judge(game);
        Board board = new Board(game, size, game.goal());
        board.reset(start);
        for (int edit = 0; edit < 60; edit++) {
            int cell = random.nextInt(start.cells());
            // Half of the edits are taken back, so that the walk stays among levels whose paths are measured.
            for (int tile : new int[] {
                random.nextInt(random.nextBoolean() ? 2 : game.tiles().size()),
                game.tileset().index(start.at(cell))
            }) {
                board.set(cell, tile);
                Judgement judgement = judge.judge(board.grid(), Budget.GENERATION, game.goal(), start);
                Map<String, Integer> expected = new HashMap<>(judgement.metrics());
                if (expected.get("regions") != 1) {
                    expected.replace("moves", 0);
                    expected.replace("pushes", 0);
                }
                assertThat(metrics(game, board)).as("%s", board.grid()).containsAllEntriesOf(expected);
                assertThat(board.atGoal()).as("%s", board.grid()).isEqualTo(judgement.goal());
                if (game.mechanic().equals("maze")) {
                    break;
                }
            }
        }
    }

    @Test
    void aGameWithNoFastPathCountsItsForbiddenPatterns() {
        Game game = Games.parse("""
                {version: 1, name: dots, size: 3x1, mechanic: none,
                 tiles: [{symbol: ".", name: gap}, {symbol: o, name: dot}],
                 forbidden: {name: a pair, rows: oo}, metrics: {forbidden: {range: 0, weight: 2}}}
                """, "dots.yaml");
        Board board = new Board(game, game.size(), game.goal());
        board.reset(Grid.parse("o.o"));
        assertThat(board.atGoal()).isTrue();
        assertThat(board.set(1, 1)).isEqualTo(-4);
        assertThat(board.atGoal()).isFalse();
        assertThat(board.set(0, 0)).isEqualTo(2);
    }

    @Test
    void aLeapOverTheRangeScoresAsInPcgrl() {
        Metric enemies = Games.load("zelda").metric("enemies").orElseThrow();
        assertThat(enemies.reward(0, 8)).isEqualTo((5 - 8) + (0 - 2));
        assertThat(enemies.reward(8, 3)).isEqualTo(3);
    }

    private static Grid searched(Game game, Size size, long seed) {
        Steering steering = new Steering(size, Map.of(), List.of(), null, 1);
        Goal easy = game.goalWithCounts()
                .with(
                        game.metric("moves").isPresent()
                                ? Map.of("moves", Range.atLeast(3))
                                : Map.of("path", Range.atLeast(2)));
        return new SearchModel(game)
                .open("cpu")
                .slice(new Order(game, "search", seed, steering, easy, true, 1), 0)
                .get(0)
                .grid();
    }

    private static Map<String, Integer> metrics(Game game, Board board) {
        return IntStream.range(0, game.metrics().size())
                .boxed()
                .collect(Collectors.toMap(i -> game.metrics().get(i).name(), board::metric));
    }
}
