package dev.tilewright.internal.server;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.tilewright.internal.core.BadInput;
import dev.tilewright.internal.core.OutsideFailure;
import dev.tilewright.internal.core.level.Level;
import dev.tilewright.internal.formats.LevelRecords;
import dev.tilewright.internal.pipeline.jobs.Refusal;
import io.netty.handler.codec.http.HttpResponseStatus;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.json.schema.OutputUnit;
import io.vertx.openapi.validation.SchemaValidationException;
import io.vertx.openapi.validation.ValidatorException;
import java.util.List;
import java.util.stream.Collectors;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A failure as the caller sees it: a problem document. */
final class Problem extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private static final Logger LOG = LoggerFactory.getLogger(Problem.class);
    private static final int LONGEST_DETAIL = 2000;

    private final int status;
    private final ObjectNode document;

    Problem(int status, String detail) {
        super(detail);
        this.status = status;
        document = Views.object()
                .put("title", HttpResponseStatus.valueOf(status).reasonPhrase())
                .put("status", status)
                .put("detail", detail.length() > LONGEST_DETAIL ? detail.substring(0, LONGEST_DETAIL) + "…" : detail);
    }

    static Problem of(Throwable failure) {
        String message = String.valueOf(failure.getMessage());
        if (failure instanceof Problem problem) {
            return problem;
        }
        if (failure instanceof Refusal refusal) {
            int status = switch (refusal.kind()) {
                case UNKNOWN -> 404;
                case CONFLICT -> 409;
                case BUSY -> 429;
            };
            return new Problem(status, message);
        }
        if (failure instanceof SchemaValidationException invalid
                && invalid.getOutputUnit().getErrors() != null) {
            return new Problem(400, explain(invalid));
        }
        if (failure instanceof ValidatorException && message.contains("can't be decoded")) {
            return new Problem(400, "The body is not valid JSON. See /api for what this route takes.");
        }
        if (failure instanceof BadInput || failure instanceof ValidatorException) {
            return new Problem(400, message);
        }
        LOG.error("A request failed", failure);
        return failure instanceof OutsideFailure
                ? new Problem(503, "The server cannot reach its database or Kafka. Try again, or tell its operator.")
                : new Problem(
                        500, "The server met a fault of its own. Its operator can see more with TILEWRIGHT_LOG=warn.");
    }

    /** Adds the level at fault, with its verdict. */
    Problem about(Level level) {
        document.set("level", LevelRecords.toJson(level));
        return this;
    }

    void send(HttpServerResponse response) {
        if (response.closed() || response.ended()) {
            return;
        }
        if (response.headWritten()) {
            response.reset(); // A download that broke off must not look whole.
            return;
        }
        if (status == 401) {
            response.putHeader("WWW-Authenticate", "Bearer");
        } else if (status == 429 || status == 503) {
            response.putHeader("Retry-After", "1");
        }
        response.setStatusCode(status)
                .putHeader("Content-Type", "application/problem+json")
                .end(document.toString());
    }

    private static String explain(SchemaValidationException invalid) {
        if (!String.valueOf(invalid.getMessage()).contains("body")) {
            return String.valueOf(invalid.getMessage());
        }
        List<OutputUnit> errors = invalid.getOutputUnit().getErrors();
        return errors.stream()
                        // These only repeat that something inside them is wrong.
                        .filter(error ->
                                !String.valueOf(error.getError()).matches("False boolean schema.*|.* not match schema"))
                        .map(error -> error.getInstanceLocation().replaceFirst("^#", "body") + ": " + error.getError())
                        .distinct()
                        .limit(4)
                        .collect(Collectors.joining("; "))
                + ". See /api for what this route takes.";
    }
}
