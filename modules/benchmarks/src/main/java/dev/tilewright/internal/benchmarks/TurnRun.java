package dev.tilewright.internal.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import dev.tilewright.internal.core.grid.Grid;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "turns", description = "Time the partner's turns through the API, while it learns from them.")
final class TurnRun implements Callable<Integer> {
    private static final int WARM_UP = 10;
    private static final int TURNS_A_DRAFT = 8;

    @Mixin
    private ServerOption server;

    @Option(names = "--game", split = ",", description = "Each is timed at its usual size. Default: ${DEFAULT-VALUE}.")
    private List<String> games = List.of("dungeon");

    @Option(names = "--turns", description = "Default: ${DEFAULT-VALUE}.")
    private int turns = 200;

    @Override
    public Integer call() throws IOException, InterruptedException {
        Remote team = server.newTeam();
        for (String game : games) {
            double[] all = time(team, game);
            double[] warm = Arrays.stream(all).skip(WARM_UP).sorted().toArray();
            System.out.printf(
                    "%s: median %.0f ms, p95 of %d %.0f ms; the first took %.0f ms.%n",
                    game, warm[turns / 2], turns, warm[turns * 95 / 100], all[0]);
        }
        return 0;
    }

    /** A scripted designer deletes the first addition of each turn, and keeps the rest. */
    private double[] time(Remote team, String game) throws IOException, InterruptedException {
        double[] millis = new double[WARM_UP + turns];
        for (int turn = 0; turn < millis.length; ) {
            JsonNode draft = team.post("drafts", Map.of("game", game));
            String path = "drafts/" + draft.path("id").asText();
            for (int i = 0; i < TURNS_A_DRAFT && turn < millis.length; i++) {
                long start = System.nanoTime();
                draft = team.post(path + "/turns", Map.of("revision", draft.path("revision")));
                if (draft.path("additions").isEmpty()) {
                    break;
                }
                millis[turn++] = (System.nanoTime() - start) / 1e6;
                JsonNode first = draft.path("additions").get(0);
                Grid erased = Grid.of(draft.path("rows")
                                .valueStream()
                                .map(JsonNode::asText)
                                .toList())
                        .with(first.path("x").asInt(), first.path("y").asInt(), '~');
                draft = team.patch(path, Map.of("revision", draft.path("revision"), "rows", erased.rows()));
            }
        }
        return millis;
    }
}
