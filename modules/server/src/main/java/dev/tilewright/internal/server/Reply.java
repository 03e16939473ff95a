package dev.tilewright.internal.server;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.tilewright.internal.store.Page;
import io.vertx.core.Future;
import io.vertx.ext.web.RoutingContext;
import java.util.List;
import java.util.function.Function;

/** An endpoint's answer, to be sent from the event loop. */
interface Reply {
    Future<?> send(RoutingContext context);

    static Reply json(JsonNode body) {
        return json(200, body);
    }

    static Reply json(int status, JsonNode body) {
        return text(status, "application/json", body.toString());
    }

    static Reply text(int status, String type, String body) {
        return context -> context.response()
                .setStatusCode(status)
                .putHeader("Content-Type", type)
                .end(body);
    }

    static Reply empty(int status) {
        return context -> context.response().setStatusCode(status).end();
    }

    static <T> Reply list(List<T> items, Function<T, JsonNode> view) {
        return json(Views.items(items, view));
    }

    /** A page, which has a next if it is full. {@code cursor} gives an item's time and id, joined by a dot. */
    static <T> Reply page(Page page, List<T> items, Function<T, JsonNode> view, Function<T, String> cursor) {
        ObjectNode body = Views.items(items, view);
        if (items.size() == page.limit()) {
            body.put("next", cursor.apply(items.get(items.size() - 1)));
        }
        return json(body);
    }
}
