package dev.tilewright.internal.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.json.JsonObject;
import io.vertx.openapi.contract.OpenAPIContract;
import io.vertx.openapi.mediatype.ContentAnalyser;
import io.vertx.openapi.mediatype.ContentAnalyserFactory;
import io.vertx.openapi.mediatype.MediaTypeRegistration;
import io.vertx.openapi.mediatype.MediaTypeRegistry;
import io.vertx.openapi.validation.ValidationContext;
import java.io.IOException;
import java.util.List;
import org.yaml.snakeyaml.Yaml;

/** The OpenAPI document. */
final class Contract {
    static final String RESOURCE = "/dev/tilewright/internal/server/openapi.yaml";

    private Contract() {}

    static Future<OpenAPIContract> load(Vertx vertx) {
        return vertx.executeBlocking(Contract::document)
                .compose(document -> OpenAPIContract.builder(vertx)
                        .setContract(document)
                        .mediaTypeRegistry(MediaTypeRegistry.createDefault().register(new AnswerTypes()))
                        .build());
    }

    private static JsonObject document() throws IOException {
        Object yaml = new Yaml().load(new String(Pages.read(RESOURCE).orElseThrow(), UTF_8));
        return new JsonObject(Views.JSON.writeValueAsString(yaml));
    }

    /** Vert.x refuses a document that names a type it does not know, even in an answer. */
    private static final class AnswerTypes implements MediaTypeRegistration {
        @Override
        public List<String> supportedTypes() {
            return List.of("application/problem+json", "text/event-stream");
        }

        @Override
        public boolean canHandle(String type) {
            return supportedTypes().contains(type);
        }

        @Override
        public ContentAnalyser createContentAnalyser(String type, Buffer content, ValidationContext context) {
            return ContentAnalyserFactory.noop().create(type, content, context);
        }
    }
}
