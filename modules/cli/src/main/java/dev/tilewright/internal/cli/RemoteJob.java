package dev.tilewright.internal.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.tilewright.internal.core.OutsideFailure;
import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.game.Games;
import dev.tilewright.internal.models.ModelFile;
import dev.tilewright.internal.models.Models;
import java.io.File;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A job on a server, as a command that waits for it sees it. */
record RemoteJob(Client client, String id) {
    private static final Duration POLL = Duration.ofMillis(250);

    /** A server that restarts carries on with its jobs, so it is worth waiting for. */
    private static final Duration PATIENCE = Duration.ofMinutes(1);

    /** Starts a job. A game or model that is a file here is uploaded first; any other name is the server's to find. */
    static RemoteJob start(
            Client client, ObjectNode job, @Nullable String game, @Nullable String model, PrintWriter err) {
        if (game != null) {
            job.put("game", game(client, game));
        }
        if (model != null) {
            job.put("model", model(client, model));
        }
        String id = client.call("POST", "jobs", job).path("id").asText();
        err.println("Started job " + id + ". It goes on if this command is stopped; `tilewright job cancel " + id
                + "` ends it.");
        return new RemoteJob(client, id);
    }

    /** Tells whether a flag names something that this machine has: a built-in game or a game file. */
    static boolean isLocalGame(@Nullable String game) {
        return game != null && (Games.builtIn().contains(game) || new File(game).isFile());
    }

    static String game(Client client, String game) {
        return Games.builtIn().contains(game) || !isLocalGame(game)
                ? game
                : client.call(
                                "POST",
                                "games",
                                Client.object().put("source", Games.load(game).source()))
                        .path("name")
                        .asText();
    }

    private static String model(Client client, String model) {
        if (Models.shipped().contains(model) || !(new File(model).isFile() || model.endsWith(".twm"))) {
            return model;
        }
        ModelFile file = Models.file(model).orElseThrow();
        return client.upload("models?name=" + Client.escaped(file.name()), file.bytes())
                .path("id")
                .asText();
    }

    String path() {
        return "jobs/" + Client.escaped(id);
    }

    /** Shows progress until the job has ended, and returns it as it is then. */
    JsonNode watch(PrintWriter err) {
        JsonNode job = client.get(path());
        boolean training = job.path("kind").asText().equals("train");
        try (ProgressLine line = new ProgressLine(err, training ? "steps" : "levels")) {
            for (;
                    Set.of("queued", "running", "reviewing")
                            .contains(job.path("state").asText());
                    job = poll()) {
                long accepted = job.path("accepted").asLong();
                double wanted =
                        job.path("count").asDouble() * job.path("rounds").asInt(1);
                line.update(
                        training ? job.at("/training/step").asLong() : accepted,
                        training ? job.at("/training/fraction").asDouble() : accepted / wanted,
                        job.path("state").asText());
            }
        }
        if (!job.path("state").asText().equals("done") || job.has("message")) {
            err.println(("Job " + id + " is " + job.path("state").asText() + ". "
                            + job.path("message").asText())
                    .strip());
        }
        return job;
    }

    /** Writes the accepted levels as {@code --out} asks, and returns how many there are. */
    int writeLevels(@Nullable Path out, PrintWriter standardOutput, UnaryOperator<Game> toWriteWith) {
        Game game = Games.parse(
                client.get("collections/" + Client.escaped(id) + "/game")
                        .path("source")
                        .asText(),
                "the job's game");
        Game written = toWriteWith.apply(game);
        byte[] records = client.download(path() + "/levels");
        int count = (int) IntStream.range(0, records.length)
                .filter(i -> records[i] == '\n')
                .count();
        if (count > 0) {
            Output.writeRecords(out, standardOutput, written, records);
        }
        return count;
    }

    private JsonNode poll() {
        Instant limit = Instant.now().plus(PATIENCE);
        while (true) {
            LockSupport.parkNanos(POLL.toNanos());
            try {
                return client.get(path());
            } catch (OutsideFailure e) {
                if (Instant.now().isAfter(limit)) {
                    throw e;
                }
            }
        }
    }
}
