package dev.tilewright.internal.server;

import static java.util.Objects.requireNonNull;

import dev.tilewright.internal.core.BadInput;
import dev.tilewright.internal.models.ModelFile;
import io.vertx.core.Future;
import io.vertx.core.Handler;
import io.vertx.core.MultiMap;
import io.vertx.core.Promise;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import io.vertx.openapi.contract.Operation;
import io.vertx.openapi.validation.RequestUtils;
import io.vertx.openapi.validation.RequestValidator;
import io.vertx.openapi.validation.ValidatorException;
import java.util.Map;

/** The way of a request to its endpoint. The gate comes first, so that nobody without a token has a body read. */
record Dispatch(Operation operation, Gate gate, RequestValidator validator, Endpoint endpoint)
        implements Handler<RoutingContext> {
    private static final String JSON = "application/json";
    private static final int MEGABYTE = 1 << 20;
    private static final int JSON_LIMIT = 4 * MEGABYTE;
    private static final Map<String, Integer> FILE_LIMITS =
            Map.of("uploadCollection", 16 * MEGABYTE, "uploadModel", ModelFile.LARGEST);

    @Override
    public void handle(RoutingContext context) {
        HttpServerRequest request = context.request().pause();
        Rank needed = Rank.of((String) requireNonNull(operation.getExtensions().get("x-role")));
        String authorization = request.getHeader("Authorization");
        String team = context.pathParam("team");
        context.vertx()
                .executeBlocking(() -> gate.admit(authorization, team, needed), false)
                .compose(caller -> read(request)
                        .compose(body -> validate(request, body)
                                .map(valid -> new Call(
                                        caller,
                                        Map.copyOf(context.pathParams()),
                                        context.queryParams(),
                                        MultiMap.caseInsensitiveMultiMap().addAll(request.headers()),
                                        body))))
                .compose(call -> context.vertx().executeBlocking(() -> endpoint.answer(call), false))
                .compose(reply -> reply.send(context))
                .onFailure(failure -> {
                    request.resume();
                    context.fail(failure);
                });
    }

    private Future<Buffer> read(HttpServerRequest request) {
        int limit = FILE_LIMITS.getOrDefault(operation.getOperationId(), JSON_LIMIT);
        Problem tooLarge =
                new Problem(413, "This route takes at most " + limit / MEGABYTE + " MB. Send less at a time.");
        String declared = request.getHeader("Content-Length");
        if (declared != null && Double.parseDouble(declared) > limit) {
            return Future.failedFuture(tooLarge);
        }
        Buffer body = Buffer.buffer();
        if (request.isEnded()) {
            return Future.succeededFuture(body);
        }
        Promise<Buffer> whole = Promise.promise();
        request.handler(chunk -> {
                    if (body.length() + chunk.length() > limit) {
                        whole.tryFail(tooLarge);
                    } else {
                        body.appendBuffer(chunk);
                    }
                })
                .exceptionHandler(whole::tryFail)
                .endHandler(end -> whole.tryComplete(body))
                .resume();
        return whole.future();
    }

    private Future<?> validate(HttpServerRequest request, Buffer body) {
        if (operation.getRequestBody() != null) {
            if (body.length() == 0) {
                return Future.failedFuture(
                        new BadInput("The request has no body. See /api for what this route takes."));
            }
            // Each route takes one type, so a caller need not name it; curl calls any body a form.
            boolean json = operation.getRequestBody().getContent().containsKey(JSON);
            request.headers().set("Content-Type", json ? JSON : "application/octet-stream");
        }
        return Future.succeededFuture()
                .compose(start -> RequestUtils.extract(request, operation, () -> Future.succeededFuture(body)))
                .compose(parts -> validator.validate(parts, operation.getOperationId()))
                .recover(failure -> Future.failedFuture(
                        failure instanceof ValidatorException
                                ? failure
                                : new BadInput("The request cannot be read: " + failure.getMessage(), failure)));
    }
}
