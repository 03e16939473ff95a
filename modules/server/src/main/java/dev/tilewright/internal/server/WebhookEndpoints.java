package dev.tilewright.internal.server;

import com.fasterxml.jackson.databind.JsonNode;
import dev.tilewright.internal.pipeline.jobs.Lifecycle;
import dev.tilewright.internal.pipeline.jobs.Refusal;
import dev.tilewright.internal.store.Database;
import dev.tilewright.internal.store.Webhooks;
import java.net.URI;
import java.util.List;
import java.util.Map;

/** A team's webhooks. */
record WebhookEndpoints(Database database, WebhookHosts hosts) {
    private static final int MOST = 20;

    Map<String, Endpoint> all() {
        return Map.of("listWebhooks", this::list, "createWebhook", this::create, "deleteWebhook", this::delete);
    }

    private Reply list(Call call) {
        return Reply.list(database.read(tables -> tables.webhooks().of(call.team())), Views::webhook);
    }

    private Reply create(Call call) {
        JsonNode body = call.json();
        URI url = hosts.check(body.path("url").asText());
        List<String> events = body.has("events")
                ? body.path("events").valueStream().map(JsonNode::asText).toList()
                : List.of(Lifecycle.JOB_DONE, Lifecycle.REVIEW_NEEDED);
        Webhooks.Hook hook = new Webhooks.Hook(
                Secrets.id(), call.team(), url.toString(), String.join(",", events), Secrets.create(), null);
        database.change(tables -> {
            if (tables.webhooks().of(call.team()).size() >= MOST) {
                throw Refusal.conflict("A team has at most " + MOST + " webhooks. Remove one first.");
            }
            tables.webhooks().add(hook);
            call.audit(tables, "webhook.create", hook.id() + " at " + url.getHost());
        });
        return Reply.json(201, Views.webhook(hook).put("secret", hook.secret()));
    }

    private Reply delete(Call call) {
        database.change(tables -> {
            if (!tables.webhooks().remove(call.team(), call.id())) {
                throw Refusal.unknown("webhook", call.id());
            }
            call.audit(tables, "webhook.delete", call.id());
        });
        return Reply.empty(204);
    }
}
