package dev.tilewright.internal.it;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpHeaders;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The HTTP API as one token sees it. A path that does not begin with a slash is below the team. */
record Api(URI base, String token, String team) {
    static final ObjectMapper JSON = new ObjectMapper();
    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    @SuppressWarnings("ArrayRecordComponent")
    record Answer(int status, HttpHeaders headers, byte[] bytes) {
        Answer expect(int expected) {
            assertThat(status).as(this::text).isEqualTo(expected);
            return this;
        }

        String text() {
            return new String(bytes, UTF_8);
        }

        JsonNode json() {
            return parse(text());
        }

        String id() {
            return json().path("id").asText();
        }

        String header(String name) {
            return headers.firstValue(name).orElse("");
        }
    }

    Api in(String otherTeam) {
        return new Api(base, token, otherTeam);
    }

    /** Makes a token in this team. */
    Api as(String role, String name) {
        return new Api(
                base,
                post("tokens", Map.of("name", name, "role", role))
                        .expect(201)
                        .json()
                        .path("token")
                        .asText(),
                team);
    }

    Answer get(String path, String... headers) {
        return send("GET", path, null, headers);
    }

    Answer post(String path, Object body, String... headers) {
        return send("POST", path, body, headers);
    }

    /** The body is null, bytes, or something to be written as JSON. */
    Answer send(String method, String path, Object body, String... headers) {
        HttpRequest.Builder request = HttpRequest.newBuilder(
                        base.resolve(path.startsWith("/") ? path : "/api/v1/teams/" + team + "/" + path))
                .timeout(Program.PATIENCE);
        if (token != null) {
            request.header("Authorization", "Bearer " + token);
        }
        if (headers.length > 0) {
            request.headers(headers);
        }
        try {
            byte[] content =
                    body == null ? new byte[0] : body instanceof byte[] bytes ? bytes : JSON.writeValueAsBytes(body);
            HttpResponse<byte[]> response = CLIENT.send(
                    request.method(method, HttpRequest.BodyPublishers.ofByteArray(content))
                            .build(),
                    HttpResponse.BodyHandlers.ofByteArray());
            return new Answer(response.statusCode(), response.headers(), response.body());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    String uploadSeeds() {
        return post(
                        "collections?filename=seeds.xsb",
                        Program.read(Program.SEEDS).getBytes(UTF_8))
                .expect(201)
                .id();
    }

    String startJob(Map<String, Object> job) {
        return post("jobs", job).expect(202).id();
    }

    JsonNode job(String id) {
        return get("jobs/" + id).expect(200).json();
    }

    /** Waits for a job to reach a state, and fails at once if the job does. */
    JsonNode awaitState(String id, String state) {
        JsonNode job = await().atMost(Program.PATIENCE)
                .until(
                        () -> job(id),
                        now -> List.of(state, "failed")
                                .contains(now.path("state").asText()));
        assertThat(job.path("state").asText()).as(job::toString).isEqualTo(state);
        return job;
    }

    List<JsonNode> levels(String job) {
        return records(get("jobs/" + job + "/levels?format=jsonl").expect(200).text());
    }

    /** All the items of a paged list. */
    List<JsonNode> all(String path) {
        List<JsonNode> items = new ArrayList<>();
        String first = path + (path.contains("?") ? "" : "?limit=200");
        for (JsonNode page = get(first).expect(200).json();
                ;
                page = get(first + "&cursor=" + page.path("next").asText())
                        .expect(200)
                        .json()) {
            page.path("items").forEach(items::add);
            if (!page.has("next")) {
                return items;
            }
        }
    }

    static List<JsonNode> records(String lines) {
        return lines.lines().map(Api::parse).toList();
    }

    static JsonNode parse(String json) {
        try {
            return JSON.readTree(json);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
