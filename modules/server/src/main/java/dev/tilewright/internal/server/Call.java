package dev.tilewright.internal.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import dev.tilewright.internal.core.BadInput;
import dev.tilewright.internal.store.Page;
import dev.tilewright.internal.store.Tables;
import io.vertx.core.MultiMap;
import io.vertx.core.buffer.Buffer;
import java.util.Map;
import java.util.Optional;

/** A request that has passed the gate and the OpenAPI document's checks. */
record Call(Caller caller, Map<String, String> path, MultiMap query, MultiMap headers, Buffer body) {
    private static final int PAGE = 50;

    String team() {
        return requireNonNull(path.get("team"));
    }

    String id() {
        return requireNonNull(path.get("id"));
    }

    Optional<String> query(String name) {
        return Optional.ofNullable(query.get(name)).filter(value -> !value.isEmpty());
    }

    /** A parameter that the document requires. */
    String required(String name) {
        return query(name).orElseThrow(() -> new BadInput("The parameter " + name + " is empty. Give it a value."));
    }

    /** A parameter that the document gives as an integer, which JSON also writes as 5.0 or 5e0. */
    Optional<Integer> number(String name) {
        return query(name).map(text -> (int) Double.parseDouble(text));
    }

    JsonNode json() {
        try {
            return Views.JSON.readTree(body.toString(UTF_8));
        } catch (JsonProcessingException e) {
            throw new BadInput("The body is not valid JSON: " + e.getOriginalMessage(), e);
        }
    }

    /** The page that {@code cursor} and {@code limit} ask for. A cursor is a time and an id. */
    Page page() {
        int limit = number("limit").orElse(PAGE);
        return query("cursor")
                .map(cursor -> {
                    if (!cursor.matches("\\d{1,18}\\.[\\w-]*")) {
                        throw new BadInput("That is not a cursor. Use the \"next\" of the page before.");
                    }
                    int dot = cursor.indexOf('.');
                    return new Page(Long.parseLong(cursor.substring(0, dot)), cursor.substring(dot + 1), limit);
                })
                .orElse(Page.first(limit));
    }

    void audit(Tables tables, String action, String subject) {
        tables.audit().add(team(), caller.name(), action, subject);
    }
}
