package dev.tilewright.internal.server;

import dev.tilewright.internal.core.BadInput;
import dev.tilewright.internal.core.OutsideFailure;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpServer;
import io.vertx.core.http.HttpServerOptions;
import io.vertx.core.net.PemKeyCertOptions;
import io.vertx.ext.web.Router;
import java.io.IOException;

/** Opens the HTTP port, with TLS if the settings ask for it. */
final class Listener {
    private Listener() {}

    static Future<HttpServer> open(Vertx vertx, ServerSettings settings, Router router) {
        HttpServerOptions options = new HttpServerOptions()
                .setHandle100ContinueAutomatically(true)
                .setHttp2ClearTextEnabled(false)
                .setIdleTimeout(300);
        ServerSettings.Tls tls = settings.tls();
        if (tls != null) {
            options.setSsl(true)
                    .setKeyCertOptions(new PemKeyCertOptions()
                            .setCertValue(Buffer.buffer(tls.certificate()))
                            .setKeyValue(Buffer.buffer(tls.key())));
        }
        return vertx.createHttpServer(options)
                .requestHandler(router)
                .listen(settings.port(), settings.host())
                .recover(failure -> Future.failedFuture(explain(settings, failure)));
    }

    private static RuntimeException explain(ServerSettings settings, Throwable failure) {
        return failure instanceof IOException || settings.tls() == null
                ? new OutsideFailure(
                        "Cannot listen on " + settings.host() + ":" + settings.port() + ": " + failure.getMessage()
                                + ". Choose another --port.",
                        failure)
                : new BadInput(
                        "--tls-cert and --tls-key cannot be used: " + failure.getMessage()
                                + ". Give a PEM certificate and its PEM key.",
                        failure);
    }
}
