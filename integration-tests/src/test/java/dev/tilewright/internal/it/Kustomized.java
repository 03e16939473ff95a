package dev.tilewright.internal.it;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What {@code kubectl kustomize} builds from a folder of k8s/. */
record Kustomized(List<JsonNode> resources) {
    static Kustomized of(Path folder, String name) throws IOException {
        String yaml = Program.tool(
                        folder,
                        "kubectl",
                        "kustomize",
                        Program.ROOT.resolve("k8s").resolve(name))
                .exitsWith(0)
                .out();
        return new Kustomized(new YAMLMapper()
                .readerFor(JsonNode.class)
                .<JsonNode>readValues(yaml)
                .readAll());
    }

    List<JsonNode> all(String kind) {
        return resources.stream()
                .filter(resource -> resource.path("kind").asText().equals(kind))
                .toList();
    }

    static String role(JsonNode deployment) {
        return deployment.at("/metadata/name").asText().replace("tilewright-", "");
    }

    static JsonNode container(JsonNode deployment) {
        return deployment.at("/spec/template/spec/containers/0");
    }

    static List<String> texts(JsonNode list) {
        return list.valueStream().map(JsonNode::asText).toList();
    }

    /** A container's variables, from its ConfigMap and from those keys of the Secret that it asks for. */
    Map<String, String> environment(JsonNode container, Map<String, String> secret) {
        Map<String, String> variables = new HashMap<>();
        all("ConfigMap").stream()
                .filter(map -> map.at("/metadata/name").equals(container.at("/envFrom/0/configMapRef/name")))
                .forEach(map -> map.path("data").forEachEntry((name, value) -> variables.put(name, value.asText())));
        container
                .path("env")
                .forEach(variable -> variables.put(
                        variable.path("name").asText(),
                        requireNonNull(secret.get(
                                variable.at("/valueFrom/secretKeyRef/key").asText()))));
        return variables;
    }
}
