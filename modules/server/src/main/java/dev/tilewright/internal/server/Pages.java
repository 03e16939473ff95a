package dev.tilewright.internal.server;

import io.vertx.core.buffer.Buffer;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The studio's files. They come from the class path alone; Vert.x's own handler would look in the working folder first. */
final class Pages {

    private static final Pattern FILE = Pattern.compile("(?:/[\\w@-][\\w.@-]*)+\\.(\\w+)");
    private static final Map<String, String> TYPES = Map.of(
            "html", "text/html; charset=utf-8",
            "js", "text/javascript; charset=utf-8",
            "mjs", "text/javascript; charset=utf-8",
            "css", "text/css; charset=utf-8",
            "yaml", "application/yaml; charset=utf-8",
            "svg", "image/svg+xml",
            "png", "image/png",
            "woff2", "font/woff2");

    private Pages() {}

    static void addTo(Router router) {
        router.get("/").handler(context -> send(context, "/studio/index.html"));
        router.get("/api").handler(context -> send(context, "/studio/api.html"));
        router.get("/openapi.yaml").handler(context -> send(context, Contract.RESOURCE));
        router.get("/studio/*").handler(context -> send(context, context.normalizedPath()));
        router.get("/webjars/*").handler(context -> send(context, "/META-INF/resources" + context.normalizedPath()));
    }

    static Optional<byte[]> read(String resource) throws IOException {
        try (InputStream in = Pages.class.getResourceAsStream(resource)) {
            return in == null ? Optional.empty() : Optional.of(in.readAllBytes());
        }
    }

    private static void send(RoutingContext context, String resource) {
        Matcher file = FILE.matcher(resource);
        String type = resource.length() < 300 && file.matches() ? TYPES.get(file.group(1)) : null;
        if (type == null) {
            context.fail(404);
            return;
        }
        context.vertx()
                .executeBlocking(() -> read(resource), false)
                .onFailure(context::fail)
                .onSuccess(content -> {
                    if (content.isEmpty()) {
                        context.fail(404);
                        return;
                    }
                    context.response()
                            .putHeader("Content-Type", type)
                            // A WebJar's path holds its version.
                            .putHeader(
                                    "Cache-Control",
                                    resource.startsWith("/META-INF") ? "max-age=31536000, immutable" : "no-cache")
                            .end(Buffer.buffer(content.get()));
                });
    }
}
