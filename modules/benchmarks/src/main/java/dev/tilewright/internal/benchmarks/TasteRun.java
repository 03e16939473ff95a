package dev.tilewright.internal.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import dev.tilewright.internal.core.corpus.NoveltyIndex;
import dev.tilewright.internal.core.game.Games;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.level.Level;
import dev.tilewright.internal.formats.LevelRecords;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "taste",
        description =
                "Have a scripted reviewer accept only levels whose player starts in the top left quarter, and see what the model learns.")
final class TasteRun implements Callable<Integer> {
    private static final int SAMPLES = 500;

    @Parameters(paramLabel = "SEEDS", description = "A Sokoban collection.")
    private Path seeds = Path.of("");

    @Mixin
    private ServerOption server;

    @Option(names = "--rounds", description = "Of at most 100 reviews each. Default: ${DEFAULT-VALUE}.")
    private int rounds = 5;

    @Override
    public Integer call() throws IOException, InterruptedException {
        Remote team = server.newTeam();
        String collection = team.uploadSokoban(seeds);
        String job = team.start(Map.of(
                "kind",
                "bootstrap",
                "seeds",
                collection,
                "review",
                "human",
                "rounds",
                rounds,
                "count",
                25,
                "reviewsPerRound",
                100));
        int[] reviews = new int[rounds + 1];
        while (!team.isDone(job)) {
            JsonNode lease = team.post("reviews/next", new byte[0]);
            if (lease.isMissingNode()) {
                Thread.sleep(200);
                continue;
            }
            reviews[lease.path("round").asInt()]++;
            boolean liked = liked(LevelRecords.fromJson(lease.path("level")));
            team.post(
                    "reviews/" + lease.path("id").asText() + "/decision",
                    Map.of("decision", liked ? "accept" : "reject"));
        }

        System.out.printf(
                "Of %d fresh raw samples:%nrounds  reviews  liked  playable  playable and distinct%n", SAMPLES);
        JsonNode models = team.get("models?limit=500").path("items");
        for (int done = 0; done <= rounds; done++) {
            String model = models.path(rounds - done).path("id").asText();
            List<Level> samples = team.generate(
                    Map.of("kind", "generate", "model", model, "count", SAMPLES, "seed", 1000 + done, "raw", true));
            NoveltyIndex seen = new NoveltyIndex(Games.load("sokoban").symmetries(), NoveltyIndex.NOVEL);
            System.out.printf(
                    "%6d  %7d  %4.0f%%  %7.0f%%  %20.0f%%%n",
                    done,
                    reviews[done],
                    percent(samples, TasteRun::liked),
                    percent(samples, Level::playable),
                    percent(samples, level -> level.playable() && seen.addIfNovel(level.grid())));
        }
        return 0;
    }

    private static boolean liked(Level level) {
        Grid grid = level.grid();
        int player = Games.load("sokoban").tileset().cells(grid, "player").nextSetBit(0);
        return player >= 0 && player % grid.width() < grid.width() / 2 && player / grid.width() < grid.height() / 2;
    }

    private static double percent(List<Level> levels, Predicate<Level> test) {
        return 100.0 * levels.stream().filter(test).count() / levels.size();
    }
}
