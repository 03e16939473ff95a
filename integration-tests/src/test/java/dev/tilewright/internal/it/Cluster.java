package dev.tilewright.internal.it;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The Strimzi overlay of k8s/ as processes on loopback: a broker, PostgreSQL, and each Deployment with its own arguments
 * and variables. They sign in to Kafka with the overlay's own settings, and have only its user's rights.
 */
final class Cluster implements AutoCloseable {
    static final String USER = "tilewright-user";
    static final String GUEST = "guest";

    private static final String TOKEN = "for-this-test";
    private static final Set<String> TWICE = Set.of("generator", "solver", "curator");

    final Path folder;
    final BrokerProcess broker;
    final PostgresProcess database;
    final List<Pod> pods = new ArrayList<>();

    Cluster(Path folder) throws Exception {
        this.folder = folder;
        SelfSigned.writeTo(folder);
        broker = new BrokerProcess(folder, USER, GUEST);
        database = new PostgresProcess(folder);
    }

    void start() throws Exception {
        broker.start();
        database.start();
        Kustomized overlay = Kustomized.of(folder, "overlays/strimzi");
        for (JsonNode rule : overlay.all("KafkaUser").get(0).at("/spec/authorization/acls")) {
            broker.allow(
                    USER,
                    rule.at("/resource/type").asText(),
                    rule.at("/resource/name").asText(),
                    Kustomized.texts(rule.path("operations")));
        }
        for (JsonNode deployment : overlay.all("Deployment")) {
            for (int copy = 0; copy < (TWICE.contains(Kustomized.role(deployment)) ? 2 : 1); copy++) {
                pods.add(pod(overlay, deployment));
            }
        }
        // They start two at a time: all at once, on a small machine, some would not reach Kafka in time.
        for (int i = 0; i < pods.size(); i++) {
            pods.get(i).start();
            pods.get(Math.max(0, i - 1)).awaitReady();
        }
        awaitReady();
    }

    Pod pod(Kustomized overlay, JsonNode deployment) throws IOException {
        Map<String, String> variables = overlay.environment(
                Kustomized.container(deployment), Map.of("database", database.url(), "admin-token", TOKEN));
        variables.put("TILEWRIGHT_KAFKA", broker.address);
        variables.put(
                "TILEWRIGHT_KAFKA_CONFIG", signIn(USER, BrokerProcess.PASSWORD).toString());
        return new Pod(folder, deployment, variables);
    }

    /** A file for {@code --kafka-config}, in a folder that is laid out as the overlay's volume is. */
    Path signIn(String user, String password) throws IOException {
        Path volume = Files.createTempDirectory(folder, user);
        Files.copy(folder.resolve("cert.pem"), volume.resolve("ca.crt"));
        Files.writeString(volume.resolve("jaas"), BrokerProcess.jaas(user, password));
        String settings = Program.read(Program.ROOT.resolve("k8s/overlays/strimzi/client.properties"));
        return Files.writeString(
                volume.resolve("client.properties"), settings.replace("/etc/tilewright/kafka", volume.toString()));
    }

    void awaitReady() {
        pods.forEach(Pod::awaitReady);
    }

    List<Pod> pods(String role) {
        return pods.stream().filter(pod -> pod.name().equals(role)).toList();
    }

    Api api() {
        return pods("api").get(0).http(TOKEN);
    }

    @Override
    public void close() {
        pods.forEach(Pod::close);
        broker.close();
        database.close();
    }
}
