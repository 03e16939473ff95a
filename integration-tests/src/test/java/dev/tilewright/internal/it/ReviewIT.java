package dev.tilewright.internal.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class ReviewIT {
    private static final Map<String, Object> ACCEPT = Map.of("decision", "accept");
    private static final Map<String, Object> REJECT = Map.of("decision", "reject", "reason", "<b>dull</b>");

    private final Api team = SharedServer.SERVER.newTeam("review-" + UUID.randomUUID());
    private final Api ann = team.as("reviewer", "first");
    private final Api bob = team.as("reviewer", "second");

    @Test
    void anEmptyQueueSaysWhyAndALapsedLeaseMovesOn() {
        assertThat(why(ann)).isEqualTo("empty");
        String job = reviewing(1, Map.of("count", 1));
        String lease = ann.post("reviews/next", null).expect(200).id();
        assertThat(why(bob)).isEqualTo("leased");
        assertThat(ann.post("reviews/next?resume=true", null).id()).isEqualTo(lease);
        bob.post("reviews/" + lease + "/decision", ACCEPT).expect(404);

        ann.post("reviews/" + lease + "/renew?leaseSeconds=1", null).expect(200);
        String taken = await().atMost(Program.PATIENCE)
                .until(() -> bob.post("reviews/next", null), answer -> answer.status() == 200)
                .id();

        ann.post("reviews/" + lease + "/decision", ACCEPT).expect(409);
        bob.post("reviews/" + taken + "/decision", REJECT).expect(200);
        assertThat(why(ann)).isEqualTo("working");
        assertThat(team.all("jobs/" + job + "/decisions"))
                .singleElement()
                .matches(one -> one.path("reason").asText().equals("<b>dull</b>"));
    }

    @Test
    void anEditCountsOnlyIfItIsPlayableAndARepeatCountsOnce() {
        String job = reviewing(2, Map.of("count", 2));
        JsonNode lease = ann.post("reviews/next", null).json();
        String path = "reviews/" + lease.path("id").asText() + "/decision";
        List<String> blocked = new ArrayList<>(Sokoban.rows(lease.path("level")));
        blocked.set(1, "#@-$---#----.#");
        Map<String, Object> edit = Map.of(
                "decision",
                "accept",
                "rows",
                Sokoban.afterFirstStep(lease.path("level")).orElseThrow());

        assertThat(ann.post(path, Map.of("decision", "accept", "rows", blocked))
                        .expect(422)
                        .json()
                        .path("detail")
                        .asText())
                .contains("unplayable");
        ann.post(path, Map.of("decision", "accept", "rows", List.of("#@$?.#"))).expect(400);
        ann.post(path, edit).expect(200);
        ann.post(path, edit).expect(200);
        ann.post(path, REJECT).expect(409);

        assertThat(team.job(job).path("accepted").asInt()).isEqualTo(1);
        JsonNode level = team.levels(job).get(0);
        assertThat(Sokoban.rows(level)).isEqualTo(edit.get("rows"));
        assertThat(Sokoban.replays(level)).isTrue();
        assertThat(level.at("/notes/editedBy").asText()).isEqualTo("first");

        assertThat(ann.post("reviews/undo", null).expect(200).json().path("level"))
                .isEqualTo(lease.path("level"));
        assertThat(team.levels(job)).isEmpty();
    }

    @Test
    void undoingARejectionSendsItsReplacementBack() {
        String job = reviewing(3, Map.of("count", 1));
        JsonNode first = decideNext(ann, REJECT);
        String replacement = bob.post("reviews/next", null).expect(200).id();

        assertThat(ann.post("reviews/undo", null).expect(200).id())
                .isEqualTo(first.path("id").asText());

        assertThat(team.job(job).path("reviewing").asInt()).isEqualTo(1);
        bob.post("reviews/" + replacement + "/decision", ACCEPT).expect(409);
        ann.post("reviews/" + first.path("id").asText() + "/decision", ACCEPT).expect(200);
        team.awaitState(job, "done");
        assertThat(team.levels(job)).extracting(Sokoban::rows).containsExactly(Sokoban.rows(first.path("level")));
        ann.post("reviews/undo", null).expect(409);
    }

    @Test
    void reviewersAreBlindAndTheQuorumDecides() {
        String job = reviewing(2, Map.of("count", 1, "reviewers", 2));
        decideNext(ann, ACCEPT);
        assertThat(team.all("jobs/" + job + "/decisions")).isEmpty();
        assertThat(decideNext(bob, REJECT).toString()).doesNotContain("accept", "first");
        assertThat(team.job(job).path("rejected").asInt()).isEqualTo(1);
        decideNext(ann, ACCEPT);
        decideNext(bob, ACCEPT);

        String stream = team.get("jobs/" + job + "/events").expect(200).text();

        assertThat(stream).contains("\"agreement\":0.5", "\"state\":\"done\"");
        assertThat(team.levels(job))
                .singleElement()
                .matches(level -> level.at("/notes/review").asText().equals("accepted by 2 of 2"));
    }

    @Test
    void aSampledJobShowsPeopleItsShare() {
        String job = SharedServer.corridors(team, 20, Map.of("count", 20, "sample", 0.25));

        JsonNode waiting = team.awaitState(job, "reviewing");

        assertThat(waiting.path("reviewing").asInt()).isEqualTo(5);
        assertThat(waiting.path("accepted").asInt()).isEqualTo(15);
    }

    @Test
    void theNextLevelIsTheLeastLikeTheLast() {
        reviewing(16, Map.of("count", 16));

        assertThat(Sokoban.rows(decideNext(ann, ACCEPT).path("level"))).isEqualTo(Sokoban.corridor(0));
        assertThat(Sokoban.rows(decideNext(ann, ACCEPT).path("level"))).isEqualTo(Sokoban.corridor(15));
    }

    private String reviewing(int levels, Map<String, Object> settings) {
        Map<String, Object> human = new HashMap<>(settings);
        human.put("review", "human");
        String job = SharedServer.corridors(team, levels, human);
        team.awaitState(job, "reviewing");
        return job;
    }

    private static JsonNode decideNext(Api reviewer, Map<String, Object> decision) {
        JsonNode lease = reviewer.post("reviews/next", null).expect(200).json();
        reviewer.post("reviews/" + lease.path("id").asText() + "/decision", decision)
                .expect(200);
        return lease;
    }

    private static String why(Api reviewer) {
        return reviewer.post("reviews/next", null).expect(204).header("Tilewright-Queue");
    }
}
