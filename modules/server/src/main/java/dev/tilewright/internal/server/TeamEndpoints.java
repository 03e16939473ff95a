package dev.tilewright.internal.server;

import com.fasterxml.jackson.databind.JsonNode;
import dev.tilewright.internal.pipeline.jobs.Refusal;
import dev.tilewright.internal.pipeline.review.Leases;
import dev.tilewright.internal.pipeline.review.Reviewer;
import dev.tilewright.internal.store.Database;
import dev.tilewright.internal.store.Teams;
import java.util.List;
import java.util.Map;

/** Teams, their tokens and their audit log. */
record TeamEndpoints(Database database) {
    private static final int DEFAULT_MAX_SLICES = 8;

    Map<String, Endpoint> all() {
        return Map.of(
                "getCaller", this::getCaller,
                "listTeams", this::listTeams,
                "createTeam", this::createTeam,
                "getTeam", this::getTeam,
                "updateTeam", this::updateTeam,
                "listTokens", this::listTokens,
                "createToken", this::createToken,
                "revokeToken", this::revokeToken,
                "listAudit", this::listAudit);
    }

    private Reply getCaller(Call call) {
        Caller caller = call.caller();
        return Reply.json(Views.object()
                .put("name", caller.name())
                .put("role", caller.rank().word())
                .put("team", caller.team()));
    }

    private Reply listTeams(Call call) {
        List<Teams.Team> teams = database.read(tables -> tables.teams().list(call.page()));
        return Reply.page(call.page(), teams, Views::team, team -> team.createdAt() + "." + team.name());
    }

    private Reply createTeam(Call call) {
        JsonNode body = call.json();
        Teams.Team team = new Teams.Team(
                body.path("name").asText(),
                body.path("maxSlicesInFlight").asInt(DEFAULT_MAX_SLICES),
                System.currentTimeMillis());
        database.change(tables -> {
            if (!tables.teams().add(team)) {
                throw Refusal.conflict("There is already a team \"" + team.name() + "\". Choose another name.");
            }
            tables.audit().add(team.name(), call.caller().name(), "team.create", team.name());
        });
        return Reply.json(201, Views.team(team));
    }

    private Reply getTeam(Call call) {
        return Reply.json(Views.team(
                database.read(tables -> tables.teams().find(call.team())).orElseThrow()));
    }

    private Reply updateTeam(Call call) {
        int cap = call.json().path("maxSlicesInFlight").asInt();
        database.change(tables -> {
            tables.teams().setMaxSlices(call.team(), cap);
            call.audit(tables, "team.update", "maxSlicesInFlight=" + cap);
        });
        return getTeam(call);
    }

    private Reply listTokens(Call call) {
        List<Teams.Token> tokens = database.read(tables -> tables.teams().tokens(call.team(), call.page()));
        return Reply.page(call.page(), tokens, Views::token, token -> token.createdAt() + "." + token.id());
    }

    private Reply createToken(Call call) {
        JsonNode body = call.json();
        String secret = Secrets.create();
        Teams.Token token = new Teams.Token(
                Secrets.id(),
                call.team(),
                body.path("name").asText(),
                body.path("role").asText(),
                Secrets.hash(secret),
                System.currentTimeMillis(),
                null);
        database.change(tables -> {
            tables.teams().addToken(token);
            call.audit(tables, "token.create", token.name() + " (" + token.role() + ")");
        });
        return Reply.json(201, Views.token(token).put("token", secret));
    }

    private Reply revokeToken(Call call) {
        database.change(tables -> {
            Teams.Token token =
                    tables.teams().token(call.team(), call.id()).orElseThrow(() -> Refusal.unknown("token", call.id()));
            long now = System.currentTimeMillis();
            tables.teams().revoke(token.id(), now);
            Leases leases = new Leases(tables, new Reviewer(token.team(), token.id(), token.name()), now);
            tables.reviews().heldBy(token.team(), token.id()).forEach(lease -> leases.release(lease.id()));
            call.audit(tables, "token.revoke", token.name());
        });
        return Reply.empty(204);
    }

    private Reply listAudit(Call call) {
        return Reply.page(
                call.page(),
                database.read(tables -> tables.audit().list(call.team(), call.page())),
                entry -> Views.object()
                        .put("at", Views.time(entry.at()))
                        .put("actor", entry.actor())
                        .put("action", entry.action())
                        .put("subject", entry.subject()),
                entry -> entry.id() + ".");
    }
}
