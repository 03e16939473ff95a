package dev.tilewright.internal.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tilewright.internal.core.BadInput;
import dev.tilewright.internal.events.Bus;
import dev.tilewright.internal.pipeline.Role;
import dev.tilewright.internal.store.Database;
import dev.tilewright.internal.store.Webhooks;
import io.vertx.core.Future;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.security.GeneralSecurityException;
import java.time.Duration;
import java.time.Instant;
import java.util.HexFormat;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Makes the webhook calls that are due: signed, at least once, and never following a redirect. */
public final class WebhookVerticle extends Role {
    private static final int TRIES = 14;
    private static final Duration TIMEOUT = Duration.ofSeconds(10);
    private static final Logger LOG = LoggerFactory.getLogger(WebhookVerticle.class);

    private final Database database;
    private final WebhookHosts hosts;
    // One call at a time to each webhook, so that a slow receiver holds up no other.
    private final Set<String> busy = ConcurrentHashMap.newKeySet();
    private @Nullable HttpClient client;

    public WebhookVerticle(Bus bus, Database database, ServerSettings settings) {
        super("webhooks", bus);
        this.database = database;
        hosts = new WebhookHosts(settings.webhookHosts());
    }

    @Override
    public Future<?> start() {
        return repeat(Duration.ofMillis(250), this::callDue);
    }

    private void callDue() {
        Set<String> skipped = Set.copyOf(busy);
        for (Webhooks.Call call : database.read(tables -> tables.webhooks().due(System.currentTimeMillis(), 256))) {
            if (!skipped.contains(call.webhook()) && !busy.contains(call.webhook()) && claim(call)) {
                busy.add(call.webhook());
                Future.fromCompletionStage(post(call))
                        .map(status -> status / 100 == 2 ? null : "It answered " + status + ".")
                        .otherwise(WebhookVerticle::describe)
                        .compose(error -> vertx.executeBlocking(() -> note(call, error), false))
                        .onFailure(failure -> LOG.warn("A webhook call was not noted", failure))
                        .onComplete(done -> busy.remove(call.webhook()));
            }
        }
    }

    private boolean claim(Webhooks.Call call) {
        long now = System.currentTimeMillis();
        return database.write(tables -> tables.webhooks().claim(call, now, now + 2 * TIMEOUT.toMillis()));
    }

    private CompletableFuture<Integer> post(Webhooks.Call call) {
        try {
            String time = Long.toString(Instant.now().getEpochSecond());
            HttpRequest request = HttpRequest.newBuilder(hosts.check(call.url()))
                    .timeout(TIMEOUT)
                    .header("Content-Type", "application/json")
                    .header("Tilewright-Id", call.id())
                    .header("Tilewright-Timestamp", time)
                    .header("Tilewright-Signature", "sha256=" + sign(call.secret(), time + "." + call.body()))
                    .POST(HttpRequest.BodyPublishers.ofString(call.body()))
                    .build();
            if (client == null) {
                client = HttpClient.newBuilder()
                        .version(HttpClient.Version.HTTP_1_1)
                        .followRedirects(HttpClient.Redirect.NEVER)
                        .build();
            }
            // Only the status matters, and a body might never end.
            return client.sendAsync(request, HttpResponse.BodyHandlers.ofInputStream())
                    .thenApply(WebhookVerticle::status);
        } catch (RuntimeException | GeneralSecurityException e) {
            return CompletableFuture.failedFuture(e);
        }
    }

    private boolean note(Webhooks.Call call, @Nullable String error) {
        database.change(tables -> {
            tables.webhooks().setLastError(call.webhook(), error);
            if (error == null || call.tries() + 1 >= TRIES) {
                tables.webhooks().removeCall(call);
            } else {
                tables.webhooks().countTry(call, System.currentTimeMillis() + (1000L << call.tries()));
            }
        });
        return true;
    }

    private static int status(HttpResponse<InputStream> response) {
        try (InputStream unread = response.body()) {
            return response.statusCode();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String describe(Throwable failure) {
        Throwable cause =
                failure instanceof CompletionException && failure.getCause() != null ? failure.getCause() : failure;
        return cause instanceof BadInput
                ? String.valueOf(cause.getMessage())
                : "It could not be reached: " + cause.getClass().getSimpleName() + ".";
    }

    private static String sign(String secret, String text) throws GeneralSecurityException {
        Mac mac = Mac.getInstance("HmacSHA256");
        mac.init(new SecretKeySpec(secret.getBytes(UTF_8), "HmacSHA256"));
        return HexFormat.of().formatHex(mac.doFinal(text.getBytes(UTF_8)));
    }
}
