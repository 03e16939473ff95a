package dev.tilewright.internal.server;

import static java.util.Objects.requireNonNull;

import dev.tilewright.internal.events.Bus;
import dev.tilewright.internal.pipeline.edit.Turns;
import dev.tilewright.internal.store.Database;
import io.prometheus.client.CollectorRegistry;
import io.prometheus.client.Histogram;
import io.vertx.core.Future;
import io.vertx.core.Handler;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import io.vertx.ext.web.openapi.router.OpenAPIRoute;
import io.vertx.ext.web.openapi.router.RouterBuilder;
import io.vertx.openapi.contract.OpenAPIContract;
import io.vertx.openapi.validation.RequestValidator;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.slf4j.MDC;

/** The HTTP API and the studio. The OpenAPI document gives the routes, their roles and their checks. */
public final class ApiVerticle extends Listener {
    private static final String POLICY =
            "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data: blob:;"
                    + " connect-src 'self'; font-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

    private static final Pattern SUBJECT = Pattern.compile("/api/v1/teams/([^/]+)(?:/jobs/([^/]+))?");

    private final Gate gate;
    private final Probes probes;
    private final Map<String, Endpoint> endpoints = new HashMap<>();
    private final Histogram seconds;

    public ApiVerticle(ServerSettings settings, Bus bus, Database database, CollectorRegistry metrics) {
        super(settings);
        gate = new Gate(database, settings.operatorToken());
        probes = new Probes(bus, database, metrics);
        endpoints.putAll(new TeamEndpoints(database).all());
        endpoints.putAll(new WebhookEndpoints(database, new WebhookHosts(settings.webhookHosts())).all());
        endpoints.putAll(new GameEndpoints(database).all());
        endpoints.putAll(new CollectionEndpoints(database).all());
        endpoints.putAll(new LevelEndpoints(database).all());
        endpoints.putAll(new ModelEndpoints(database).all());
        endpoints.putAll(new JobEndpoints(database, gate).all());
        endpoints.putAll(new TrainingEndpoints(database).all());
        endpoints.putAll(new ReviewEndpoints(database).all());
        Turns turns = new Turns(database);
        endpoints.putAll(new DraftEndpoints(database, turns).all());
        endpoints.putAll(new DraftToolEndpoints(database, turns).all());
        endpoints.putAll(new PartnerEndpoints(database).all());
        seconds = Histogram.build("tilewright_http_seconds", "Time taken to answer a request.")
                .labelNames("operation", "status")
                .exponentialBuckets(0.001, 4, 8)
                .register(metrics);
    }

    @Override
    public Future<?> start() {
        return Contract.load(vertx).compose(contract -> listen(router(contract)));
    }

    private Router router(OpenAPIContract contract) {
        RouterBuilder api = RouterBuilder.create(vertx, contract);
        RequestValidator validator = RequestValidator.create(vertx, contract);
        Map<String, Handler<RoutingContext>> open = probes.all(vertx);
        for (OpenAPIRoute route : api.getRoutes()) {
            String id = route.getOperation().getOperationId();
            // Dispatch does both, in its own order.
            route.setDoSecurity(false).setDoValidation(false).addHandler(timed(id));
            route.addHandler(
                    open.containsKey(id)
                            ? open.get(id)
                            : new Dispatch(
                                    route.getOperation(), gate, validator, requireNonNull(endpoints.get(id), id)));
        }
        Router router = Router.router(vertx);
        router.route().handler(ApiVerticle::guard).failureHandler(ApiVerticle::explain);
        Pages.addTo(router);
        router.route("/*").subRouter(api.createRouter());
        for (int status : new int[] {400, 404, 405}) {
            router.errorHandler(status, context -> unrouted(status).send(context.response()));
        }
        return router;
    }

    private Handler<RoutingContext> timed(String operation) {
        return context -> {
            long start = System.nanoTime();
            context.addEndHandler(end -> seconds.labels(
                            operation, Integer.toString(context.response().getStatusCode()))
                    .observe((System.nanoTime() - start) / 1e9));
            context.next();
        };
    }

    private static void guard(RoutingContext context) {
        context.response()
                .putHeader("Content-Security-Policy", POLICY)
                .putHeader("X-Content-Type-Options", "nosniff")
                .putHeader("Referrer-Policy", "no-referrer")
                .putHeader("Cache-Control", "no-store");
        context.next();
    }

    private static void explain(RoutingContext context) {
        boolean ours = context.failure() != null && context.statusCode() >= 500;
        Matcher subject = SUBJECT.matcher(context.request().path());
        if (subject.lookingAt()) {
            MDC.setContextMap(Map.of(
                    "role", "api", "team", subject.group(1), "job", Objects.requireNonNullElse(subject.group(2), "")));
        }
        try {
            (ours ? Problem.of(context.failure()) : unrouted(context.statusCode())).send(context.response());
        } finally {
            MDC.clear();
        }
    }

    private static Problem unrouted(int status) {
        return new Problem(
                status,
                status == 400
                        ? "The request's address is malformed."
                        : "There is no such route. See /api for those that there are.");
    }
}
