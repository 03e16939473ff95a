package dev.tilewright.internal.models.lm;

import static dev.tilewright.internal.models.Corpora.SEEDS;
import static dev.tilewright.internal.models.Corpora.SOKOBAN;
import static dev.tilewright.internal.models.Corpora.sample;
import static org.assertj.core.api.Assertions.assertThat;

import ai.djl.ndarray.NDArray;
import ai.djl.ndarray.NDManager;
import dev.tilewright.internal.core.corpus.NoveltyIndex;
import dev.tilewright.internal.core.game.Range;
import dev.tilewright.internal.core.generate.Delivery;
import dev.tilewright.internal.core.generate.Generator;
import dev.tilewright.internal.core.generate.Model;
import dev.tilewright.internal.core.generate.Order;
import dev.tilewright.internal.core.generate.Selection;
import dev.tilewright.internal.core.generate.Steering;
import dev.tilewright.internal.core.grid.Cell;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.grid.Lock;
import dev.tilewright.internal.core.grid.Size;
import dev.tilewright.internal.core.level.Level;
import dev.tilewright.internal.models.Corpora;
import dev.tilewright.internal.models.Json;
import dev.tilewright.internal.models.ModelFile;
import dev.tilewright.internal.models.Models;
import dev.tilewright.internal.models.nn.Engine;
import dev.tilewright.internal.models.nn.Parameters;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class LmSamplingTest {
    private static final ModelFile FILE = Models.file("sokoban-lm").orElseThrow();
    private static final Model SHIPPED = FILE.model();
    private static final Grid START = SEEDS.get(0).level().grid();

    @Test
    void theShippedModelMakesPlayableLevelsThatDiffer() {
        NoveltyIndex known = new NoveltyIndex(SOKOBAN.symmetries(), NoveltyIndex.NOVEL);
        SEEDS.forEach(seed -> known.add(seed.level().grid()));
        assertThat(sample(SHIPPED, Steering.NONE).stream()
                        .filter(level -> level.playable() && known.addIfNovel(level.grid())))
                .hasSizeGreaterThan(40);
    }

    @Test
    void samplingWithoutTheCacheGivesTheSameLevels() {
        Learned learned = Json.as(FILE.manifest().learned(), Learned.class);
        LmSettings settings = Json.as(FILE.manifest().settings(), LmSettings.class);
        Network network = new Network(learned.vocabulary(), settings.network());
        Tokens tokens = new Tokens(learned.vocabulary());
        Order order = Order.of(SHIPPED, 5, Steering.NONE, true);
        List<Level> cached = sample(SHIPPED, Steering.NONE);
        try (NDManager memory = Engine.memory("cpu")) {
            Parameters parameters = new Parameters(memory, FILE.weights());
            for (int index = 0; index < 4; index++) {
                SplittableRandom random = order.random(index);
                Canvas canvas = new Prompts(learned, order).canvas(null, random);
                float[] described = new float[0];
                for (int cell = 0; cell < canvas.cells(); cell++) {
                    described = Arrays.copyOf(described, (cell + 1) * tokens.width());
                    tokens.describe(canvas, cell, described, cell * tokens.width());
                    NDArray soFar = memory.create(described).reshape(1, cell + 1L, tokens.width());
                    float[] logits =
                            network.logits(parameters, soFar, null).get(0, cell).toFloatArray();
                    canvas.write(cell, canvas.choose(logits, 0, learned.temperature(), random));
                }
                assertThat(canvas.level()).isEqualTo(cached.get(index).grid());
            }
        }
    }

    @Test
    void evenAnUntrainedNetworkKeepsCountsAndBorderAtAnySize() {
        Model untrained = Corpora.trained(Corpora.plan(SOKOBAN, SEEDS, null, 1)).model();
        Steering steering = new Steering(new Size(11, 5), Map.of("crates", new Range(4, 4)), List.of(), null, 1);
        assertThat(sample(untrained, steering)).allSatisfy(level -> {
            assertThat(level.metrics())
                    .containsEntry("players", 1)
                    .containsEntry("crates", 4)
                    .containsEntry("targets", 4);
            assertThat(level.grid().toString()).matches("#{11}\n(#.{9}#\n){3}#{11}");
        });
    }

    @Test
    void aTargetSteersRawSamples() {
        assertThat(meanMoves("45..")).isGreaterThan(meanMoves("..15") + 5);
    }

    @Test
    void lockedCellsStayAndTheirPiecesCount() {
        Lock lock = Lock.outside(START.size(), new Cell(1, 4), new Size(6, 3));
        List<Level> levels = sample(SHIPPED, new Steering(null, Map.of(), List.of(START), lock, 1));
        assertThat(levels).allSatisfy(level -> {
            assertThat(Canvas.lockedPart(level.grid(), lock)).isEqualTo(Canvas.lockedPart(START, lock));
            assertThat(level.metrics())
                    .containsEntry("players", 1)
                    .containsEntry("targets", level.metrics().get("crates"));
        });
        assertThat(levels.stream().map(Level::grid).distinct()).hasSizeGreaterThan(10);
    }

    @Test
    void noMoreCellsChangeThanMay() {
        assertThat(sample(SHIPPED, new Steering(null, Map.of(), List.of(START), null, 0.1)))
                .allMatch(level -> level.grid().distance(START) <= 6)
                .anyMatch(level -> level.grid().distance(START) > 1);
    }

    @Test
    void threadsDoNotChangeTheLevels() {
        Order order = Order.of(SHIPPED, 9, Steering.NONE, true);
        try (Generator generator = SHIPPED.open("cpu")) {
            assertThat(Delivery.of(order, generator, new Selection(order, 1, List.of()), 150, 3, kept -> {}))
                    .isEqualTo(Delivery.of(order, generator, new Selection(order, 1, List.of()), 150, 1, kept -> {}));
        }
    }

    private static double meanMoves(String target) {
        return sample(SHIPPED, new Steering(null, Map.of("moves", Range.parse(target)), List.of(), null, 1)).stream()
                .filter(Level::playable)
                .mapToInt(level -> level.metrics().get("moves"))
                .average()
                .orElseThrow();
    }
}
