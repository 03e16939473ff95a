package dev.tilewright.internal.it;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.tilewright.internal.formats.LevelFiles;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JobsIT {
    private final Api team = SharedServer.SERVER.newTeam("jobs-" + UUID.randomUUID());

    @TempDir
    Path folder;

    @Test
    void theCommandsGiveTheSameLevelsThroughTheServerAsDirectly() {
        client("train", "lm", Program.SEEDS, "--steps", 40, "--out", "mine.twm").exitsWith(0);
        Object[] generate = {"generate", "--model", "mine.twm", "--count", 70, "--seed", 5, "--target", "moves=12.."};

        String served = client(generate).exitsWith(0).out();

        assertThat(served)
                .hasLineCount(70)
                .isEqualTo(Program.start(folder, generate).exitsWith(0).out());
        assertThat(client("job", "list").exitsWith(0).out()).hasLineCount(3).contains("done");
        client(Stream.concat(Stream.of(generate), Stream.of("--out", "made.jsonl"))
                        .toArray())
                .exitsWith(0);
        assertThat(folder.resolve("made.jsonl")).hasContent(served);
        String token = client("token", "create", "a viewer", "--role", "viewer")
                .exitsWith(0)
                .out()
                .strip();
        assertThat(new Api(team.base(), token, team.team())
                        .get("/api/v1/me")
                        .json()
                        .path("role")
                        .asText())
                .isEqualTo("viewer");
        assertThat(client("team", "create", team.team()).exitsWith(2).err()).contains("already a team");
    }

    @Test
    void aPartnerIsTrainedOnTheServerFromAnotherGamesPartner() {
        Path rooms = Program.ROOT.resolve("examples/zelda/rooms.txt");

        client(
                        "train",
                        "partner",
                        rooms,
                        "--game",
                        "zelda",
                        "--model",
                        "dungeon-partner",
                        "--steps",
                        3,
                        "--out",
                        "ours.twm")
                .exitsWith(0);

        assertThat(Program.start(folder, "models", "ours.twm").exitsWith(0).out())
                .containsPattern("method +partner\\s+game +zelda")
                .containsPattern("parent +[0-9a-f]{64}");
    }

    @Test
    void aCancelledJobResumesToTheSameLevels() {
        Map<String, Object> spec =
                Map.of("kind", "generate", "game", "zelda", "model", "search", "count", 60, "seed", 3);
        String whole = team.startJob(spec);
        String cut =
                team.post("jobs", spec, "Idempotency-Key", "once").expect(202).id();
        assertThat(team.post("jobs/" + cut + "/cancel", null)
                        .expect(200)
                        .json()
                        .path("state")
                        .asText())
                .isEqualTo("cancelled");
        assertThat(team.post("jobs", spec, "Idempotency-Key", "once")
                        .expect(202)
                        .id())
                .isEqualTo(cut);
        team.post("jobs", Map.of("kind", "generate", "game", "zelda"), "Idempotency-Key", "once")
                .expect(409);
        team.awaitState(whole, "done");

        team.post("jobs/" + cut + "/resume", null).expect(200);

        team.awaitState(cut, "done");
        assertThat(team.levels(cut)).hasSize(60).isEqualTo(team.levels(whole));
        assertThat(team.all("collections/" + cut + "/levels?limit=7")).isEqualTo(team.levels(whole));
        assertThat(team.all("collections/" + cut + "/levels?filter=enemies=2"))
                .isEqualTo(team.levels(cut).stream()
                        .filter(level -> level.at("/metrics/enemies").asInt() == 2)
                        .toList())
                .isNotEmpty();
    }

    @Test
    void aTargetThatCannotBeMetFailsTheJobAndIsNamed() {
        String job = team.startJob(Map.of(
                "kind",
                "generate",
                "game",
                "zelda",
                "model",
                "search",
                "size",
                "4x3",
                "targets",
                Map.of("path", "500..")));

        assertThat(team.awaitState(job, "failed").path("message").asText()).contains("path=500..");
    }

    @Test
    void eventsResumeFromTheLastIdAndFiguresReachPrometheus() {
        String job = SharedServer.corridors(team, 4, Map.of("count", 4));
        String all = team.get("jobs/" + job + "/events").expect(200).text();
        String lastId = all.lines()
                .filter(line -> line.startsWith("id: "))
                .reduce((a, b) -> b)
                .orElseThrow()
                .substring(4);

        String rest =
                team.get("jobs/" + job + "/events", "Last-Event-ID", lastId).text();

        assertThat(all).contains("event: evaluation", "\"playableFirstTry\":4");
        assertThat(rest).contains("\"state\":\"done\"").doesNotContain("event: evaluation");
        await().untilAsserted(() -> assertThat(team.get("/metrics").text())
                .contains("tilewright_round_levels{job_id=\"" + job
                        + "\",round=\"0\",model=\"external\",figure=\"accepted\",} 4.0"));
    }

    @Test
    void aTeamAtItsCapMustWait() {
        team.send("PATCH", "/api/v1/teams/" + team.team(), Map.of("maxSlicesInFlight", 1))
                .expect(200);
        String job = SharedServer.corridors(team, 1, Map.of("count", 1, "review", "human"));
        team.awaitState(job, "reviewing");
        Map<String, Object> more = Map.of("levels", List.of(Map.of("rows", Sokoban.corridor(9))));

        team.post("jobs/" + job + "/candidates", more).expect(202);

        assertThat(team.post("jobs/" + job + "/candidates", more).expect(429).header("Retry-After"))
                .isEqualTo("1");
    }

    @Test
    void webhooksAreSignedRetriedAndSentOnlyWhereAllowed() throws Exception {
        team.post("webhooks", Map.of("url", "http://127.0.0.1:" + team.base().getPort() + "/healthz"))
                .expect(400);
        String path = "/" + team.team();
        String secret = team.post("webhooks", Map.of("url", "http://" + SharedServer.HOOK_HOST + path))
                .expect(201)
                .json()
                .path("secret")
                .asText();
        String job = SharedServer.corridors(team, 1, Map.of("count", 1, "review", "human"));
        team.awaitState(job, "reviewing");
        team.post("reviews/" + team.post("reviews/next", null).id() + "/decision", Map.of("decision", "accept"))
                .expect(200);

        List<SharedServer.Hook> calls = await().atMost(Program.PATIENCE)
                .until(
                        () -> SharedServer.HOOKS.stream()
                                .filter(hook -> hook.path().equals(path))
                                .toList(),
                        hooks -> hooks.size() == 3);

        assertThat(calls.subList(1, 3))
                .extracting(call -> Api.parse(call.body()).path("event").asText())
                .containsExactlyInAnyOrder("review.needed", "job.done");
        assertThat(calls.stream()
                        .map(call -> call.headers().getFirst("Tilewright-Id"))
                        .distinct())
                .hasSize(2);
        Mac mac = Mac.getInstance("HmacSHA256");
        mac.init(new SecretKeySpec(secret.getBytes(UTF_8), "HmacSHA256"));
        for (SharedServer.Hook call : calls) {
            byte[] signed = (call.headers().getFirst("Tilewright-Timestamp") + "." + call.body()).getBytes(UTF_8);
            assertThat(call.headers().getFirst("Tilewright-Signature"))
                    .isEqualTo("sha256=" + HexFormat.of().formatHex(mac.doFinal(signed)));
        }
    }

    @Test
    void badRequestsGetAProblemDocument() {
        Map<Api.Answer, String> answers = Map.of(
                team.post("jobs", "{\"kind".getBytes(UTF_8)).expect(400), "JSON",
                team.post("jobs", Map.of("kind", "generate", "game", "sokoban", "cuont", 1))
                                .expect(400),
                        "cuont",
                team.post("jobs", Map.of("kind", "generate", "game", Program.SEEDS.toString()))
                                .expect(400),
                        "no game",
                team.post("jobs", Map.of("kind", "generate", "game", "zelda", "model", Program.SEEDS.toString()))
                                .expect(400),
                        "no model",
                team.post("jobs", Map.of("kind", "generate", "game", "zelda", "quorum", 2))
                                .expect(400),
                        "quorum",
                team.post("jobs", new byte[5 << 20]).expect(413), "4 MB",
                team.post("collections?filename=a.xsb", "#####\n#@$?#\n#####".getBytes(UTF_8))
                                .expect(400),
                        "a.xsb:2",
                team.post("models?name=m", new byte[9]).expect(400), "damaged",
                team.get("jobs?cursor=nonsense").expect(400), "cursor",
                team.get("/studio/%2e%2e/logback.xml").expect(404), "no such route");

        answers.forEach((answer, cause) -> {
            assertThat(answer.header("Content-Type")).isEqualTo("application/problem+json");
            assertThat(answer.json().path("detail").asText()).contains(cause);
        });
    }

    @Test
    void aCollectionsNameCannotBreakItsDownloadHeader() {
        String id = team.uploadSeeds();
        team.send("PATCH", "collections/" + id, Map.of("name", "a\"\r\nX-Evil: <b>"))
                .expect(200);

        Api.Answer file = team.get("collections/" + id + "/export?format=xsb").expect(200);

        assertThat(file.header("Content-Disposition")).isEqualTo("attachment; filename=\"a-X-Evil-b-.xsb\"");
        assertThat(LevelFiles.read(file.bytes(), "a.xsb", null)).hasSize(12);
    }

    private Program client(Object... arguments) {
        Stream<Object> where = Stream.of("--server", team.base(), "--team", team.team());
        return Program.start(
                folder,
                Map.of("TILEWRIGHT_TOKEN", team.token()),
                Stream.concat(Stream.of(arguments), where).toArray());
    }
}
