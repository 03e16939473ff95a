package dev.tilewright.internal.it;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.tilewright.internal.core.game.Games;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.yaml.snakeyaml.Yaml;

/** Tries every route in the OpenAPI document with no token, each role, and another team's token. */
class AccessIT {
    private static final List<String> RANKS = List.of("viewer", "reviewer", "designer", "admin", "operator");

    /** Stated again here, so that a slip in the document cannot pass as the rule. */
    private static final Map<String, String> LEAST_ROLES = Map.of(
            "(GET|POST) /api/v1/teams|PATCH /api/v1/teams/\\{team}", "operator",
            ".*\\{team}/(tokens|audit|webhooks).*", "admin",
            "POST .*/reviews/.*", "reviewer",
            "(POST|PATCH|DELETE) .*\\{team}/(games|collections|models|jobs|drafts|partners).*", "designer");

    private static final Map<String, Api> OURS = new LinkedHashMap<>();
    private static final Map<String, String> IDS = new HashMap<>();
    private static Api stranger;

    private record Route(String method, String path, JsonNode operation) {
        String at(String team, String id) {
            String query = operation
                    .path("parameters")
                    .valueStream()
                    .filter(parameter -> parameter.path("required").asBoolean())
                    .map(parameter -> parameter.path("name").asText() + "=moves")
                    .collect(Collectors.joining("&"));
            return path.replace("{team}", team).replace("{id}", id) + (query.isEmpty() ? "" : "?" + query);
        }

        Api.Answer call(Api api, String team, String id) {
            Object body = switch (operation.path("operationId").asText()) {
                case "decide" -> Map.of("decision", "accept");
                case "updateDraft", "endTurn", "answerTurn" -> Map.of("revision", 1);
                case "addPartnerVersion" -> Map.of("version", 1);
                case "postCandidates" -> Map.of("levels", List.of(Map.of("rows", Sokoban.corridor(0))));
                default -> operation.has("requestBody") ? Map.of() : null;
            };
            return api.send(method, at(team, id), body);
        }
    }

    @BeforeAll
    static void makeTwoTeams() {
        Api ours = SharedServer.SERVER.newTeam("ours");
        RANKS.subList(0, 4).forEach(role -> OURS.put(role, ours.as(role, role)));
        OURS.put("operator", ours);
        stranger = SharedServer.SERVER.newTeam("theirs").as("admin", "stranger");
        String seeds = ours.uploadSeeds();
        String job = SharedServer.corridors(ours, 2, Map.of("review", "human"));
        ours.awaitState(job, "reviewing");
        IDS.put("collections", seeds);
        IDS.put("jobs", job);
        JsonNode draft =
                ours.post("drafts", Map.of("game", "dungeon")).expect(201).json();
        IDS.put("drafts", draft.path("id").asText());
        IDS.put("partners", draft.path("partner").asText());
        IDS.put("reviews", ours.post("reviews/next", null).expect(200).id());
        IDS.put(
                "models",
                ours.awaitState(ours.startJob(Map.of("kind", "train", "seeds", seeds, "steps", 1)), "done")
                        .path("trainedModel")
                        .asText());
        IDS.put("tokens", ours.all("tokens").get(0).path("id").asText());
        IDS.put(
                "webhooks",
                ours.post("webhooks", Map.of("url", "http://" + SharedServer.HOOK_HOST + "/ours"))
                        .expect(201)
                        .id());
        String game = Games.load("sokoban").source().replace("name: sokoban", "name: secret");
        IDS.put(
                "games",
                ours.post("games", Map.of("source", game))
                        .expect(200)
                        .json()
                        .path("name")
                        .asText());
    }

    @TestFactory
    Stream<DynamicTest> everyRouteIsGuarded() {
        JsonNode document = Api.JSON.valueToTree(
                new Yaml().load(stranger.get("/openapi.yaml").expect(200).text()));
        List<Route> routes = new ArrayList<>();
        document.path("paths")
                .properties()
                .forEach(path -> path.getValue().properties().stream()
                        .filter(method -> !method.getKey().equals("parameters"))
                        .forEach(method -> routes.add(new Route(
                                method.getKey().toUpperCase(Locale.ROOT), path.getKey(), method.getValue()))));
        assertThat(routes).hasSizeGreaterThan(40);
        return routes.stream()
                .map(route -> DynamicTest.dynamicTest(route.method() + " " + route.path(), () -> check(route)));
    }

    @Test
    void listsAndReferencesShowAnotherTeamOnlyWhatIsPublished() {
        Api ours = OURS.get("designer");
        String collection = "collections/" + IDS.get("collections");
        String model = "models/" + IDS.get("models");
        for (String list : List.of("jobs", "collections", "models", "webhooks", "drafts")) {
            assertThat(stranger.all(list))
                    .as(list)
                    .noneMatch(item -> IDS.containsValue(item.path("id").asText()));
        }
        assertThat(stranger.get("games").text() + stranger.get("/metrics").text())
                .doesNotContain("secret", "\"ours\"");
        stranger.post("jobs", Map.of("kind", "train", "seeds", IDS.get("collections")))
                .expect(404);
        stranger.post("jobs", Map.of("kind", "generate", "model", IDS.get("models")))
                .expect(404);
        stranger.post("check", Map.of("collection", IDS.get("collections"), "rows", List.of("#")))
                .expect(404);
        stranger.post("drafts", Map.of("collection", IDS.get("collections"))).expect(404);
        stranger.post("check", Map.of("draft", IDS.get("drafts"), "rows", List.of("W")))
                .expect(404);
        stranger.post("reviews/next?job=" + IDS.get("jobs"), null).expect(404);
        stranger.post("reviews/next", null).expect(204);

        for (String thing : List.of(collection, model)) {
            ours.send("PATCH", thing, Map.of("published", true)).expect(200);
            assertThat(stranger.get(thing).expect(200).json().has("job")).isFalse();
            stranger.send("PATCH", thing, Map.of("name", "mine now")).expect(403);
            ours.send("PATCH", thing, Map.of("published", false)).expect(200);
            stranger.get(thing).expect(404);
        }
    }

    @Test
    void aRevokedTokenStopsWorking() {
        Api admin = OURS.get("admin");
        Api leaver = admin.as("viewer", "leaver");
        leaver.get("jobs").expect(200);
        JsonNode listed = admin.all("tokens").stream()
                .filter(token -> token.path("name").asText().equals("leaver"))
                .findFirst()
                .orElseThrow();
        assertThat(listed.toString()).doesNotContain(leaver.token());

        admin.send("DELETE", "tokens/" + listed.path("id").asText(), null).expect(204);

        leaver.get("jobs").expect(401);
        assertThat(admin.all("audit").get(0).path("action").asText()).isEqualTo("token.revoke");
    }

    private static void check(Route route) {
        Api nobody = new Api(stranger.base(), null, "ours");
        if (!route.path().startsWith("/api/")) {
            route.call(nobody, "", "").expect(200);
            return;
        }
        assertThat(route.call(nobody, "ours", "absent").expect(401).header("Content-Type"))
                .isEqualTo("application/problem+json");
        route.call(new Api(stranger.base(), "tw_guess", "ours"), "ours", "absent")
                .expect(401);
        String least = LEAST_ROLES.entrySet().stream()
                .filter(rule -> (route.method() + " " + route.path()).matches(rule.getKey()))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse("viewer");
        OURS.forEach((role, api) -> {
            int status = route.call(api, "ours", "absent").status();
            if (RANKS.indexOf(role) < RANKS.indexOf(least)) {
                assertThat(status).as(role).isEqualTo(403);
            } else {
                assertThat(status).as(role).isIn(200, 201, 204, 400, 404, 409);
            }
        });
        if (route.path().contains("{team}")) {
            String id = route.path().contains("{id}") ? IDS.get(route.path().split("/", -1)[5]) : "";
            route.call(stranger, "ours", id).expect(404);
            if (!id.isEmpty()) {
                route.call(stranger, "theirs", id).expect(404);
            }
        }
    }
}
