package dev.tilewright.internal.server;

import dev.tilewright.internal.core.BadInput;
import dev.tilewright.internal.core.OutsideFailure;
import io.vertx.core.Future;
import io.vertx.core.VerticleBase;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpServer;
import io.vertx.core.http.HttpServerOptions;
import io.vertx.core.net.PemKeyCertOptions;
import io.vertx.ext.web.Router;
import java.io.IOException;

/** A verticle that holds the process's HTTP port, with TLS if the settings ask for it. */
public abstract class Listener extends VerticleBase {
    private final ServerSettings settings;
    private volatile int port;

    Listener(ServerSettings settings) {
        this.settings = settings;
    }

    /** The port that it listens on, once deployed. */
    public int port() {
        return port;
    }

    Future<HttpServer> listen(Router router) {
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
                .onSuccess(server -> port = server.actualPort())
                .recover(failure -> Future.failedFuture(explain(failure)));
    }

    private RuntimeException explain(Throwable failure) {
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
