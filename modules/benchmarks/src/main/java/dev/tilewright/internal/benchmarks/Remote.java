package dev.tilewright.internal.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.tilewright.internal.core.level.Level;
import dev.tilewright.internal.formats.LevelRecords;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;

/** One team of a running server, called with the operator's token from {@code TILEWRIGHT_TOKEN}. */
record Remote(String server, String team) {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    static Remote newTeam(String server) throws IOException, InterruptedException {
        Remote remote = new Remote(server, "benchmark-" + UUID.randomUUID());
        remote.send("POST", "/api/v1/teams", JSON.writeValueAsBytes(Map.of("name", remote.team)));
        return remote;
    }

    JsonNode get(String path) throws IOException, InterruptedException {
        return JSON.readTree(send("GET", below(path), new byte[0]));
    }

    /** The answer is a missing node if it had no body. */
    JsonNode post(String path, Object body) throws IOException, InterruptedException {
        return JSON.readTree(
                send("POST", below(path), body instanceof byte[] file ? file : JSON.writeValueAsBytes(body)));
    }

    JsonNode patch(String path, Object body) throws IOException, InterruptedException {
        return JSON.readTree(send("PATCH", below(path), JSON.writeValueAsBytes(body)));
    }

    /** Returns the collection's id. */
    String uploadSokoban(Path file) throws IOException, InterruptedException {
        return post("collections?filename=seeds.xsb", Files.readAllBytes(file))
                .path("id")
                .asText();
    }

    String start(Map<String, Object> job) throws IOException, InterruptedException {
        return post("jobs", job).path("id").asText();
    }

    boolean isDone(String job) throws IOException, InterruptedException {
        JsonNode now = get("jobs/" + job);
        if (Set.of("failed", "cancelled").contains(now.path("state").asText())) {
            throw new IOException("A job ended badly: " + now);
        }
        return now.path("state").asText().equals("done");
    }

    /** Runs a generate job, and returns its levels. */
    List<Level> generate(Map<String, Object> job) throws IOException, InterruptedException {
        String id = start(job);
        while (!isDone(id)) {
            Thread.sleep(20);
        }
        return send("GET", below("jobs/" + id + "/levels"), new byte[0])
                .lines()
                .map(LevelRecords::fromLine)
                .toList();
    }

    /** The sum of the samples of one of the server's metrics, over the labels that begin as given. */
    double metric(String name) throws IOException, InterruptedException {
        return send("GET", "/metrics", new byte[0])
                .lines()
                .filter(line -> line.startsWith(name))
                .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(' '))))
                .sum();
    }

    private String below(String path) {
        return "/api/v1/teams/" + team + "/" + path;
    }

    private String send(String method, String path, byte[] body) throws IOException, InterruptedException {
        HttpResponse<String> answer = HTTP.send(
                HttpRequest.newBuilder(URI.create(server + path))
                        .header("Authorization", "Bearer " + System.getenv("TILEWRIGHT_TOKEN"))
                        .method(method, HttpRequest.BodyPublishers.ofByteArray(body))
                        .build(),
                HttpResponse.BodyHandlers.ofString());
        if (answer.statusCode() >= 300) {
            throw new IOException(path + ": " + answer.body());
        }
        return answer.body();
    }
}
