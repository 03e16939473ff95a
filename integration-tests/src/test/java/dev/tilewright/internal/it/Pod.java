package dev.tilewright.internal.it;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/** One process of a cluster, with the arguments and variables of a Deployment. */
final class Pod implements Mortal {
    final JsonNode container;
    final Map<String, String> environment;

    private final Path folder;
    private final String role;
    private final int port = Program.freePort();
    private Program program;

    Pod(Path folder, JsonNode deployment, Map<String, String> variables) {
        this.folder = folder;
        role = Kustomized.role(deployment);
        container = Kustomized.container(deployment);
        environment = new HashMap<>(variables);
        environment.put("TILEWRIGHT_PORT", "" + port);
    }

    Api http(String token) {
        return new Api(URI.create("http://127.0.0.1:" + port), token, "default");
    }

    Program program() {
        return program;
    }

    /** The status that one of the container's probes gets, or 0 if it gets no answer. */
    int probe(String kind) {
        try {
            return http(null)
                    .get(container.at("/" + kind + "Probe/httpGet/path").asText())
                    .status();
        } catch (UncheckedIOException down) {
            return 0;
        }
    }

    void awaitReady() {
        program.link();
        program.until(() -> probe("readiness") == 200);
    }

    @Override
    public String name() {
        return role;
    }

    @Override
    public void start() {
        program = Program.start(
                folder, environment, Kustomized.texts(container.path("args")).toArray());
    }

    @Override
    public void close() {
        if (program != null) {
            program.close();
        }
    }
}
