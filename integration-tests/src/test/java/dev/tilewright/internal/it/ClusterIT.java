package dev.tilewright.internal.it;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.tilewright.internal.core.OutsideFailure;
import dev.tilewright.internal.events.Bus;
import dev.tilewright.internal.events.KafkaSettings;
import dev.tilewright.internal.events.TopicShape;
import dev.tilewright.internal.pipeline.Crew;
import io.prometheus.client.CollectorRegistry;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.TopicDescription;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;

/** The program as a cluster. {@code -Dtilewright.kills=50} makes the long fault run, and {@code -Dtilewright.seed} picks the kills. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class ClusterIT {
    @TempDir(cleanup = CleanupMode.ON_SUCCESS)
    static Path folder;

    private static Cluster cluster;
    private static Api api;

    @BeforeAll
    static void start() throws Exception {
        cluster = new Cluster(folder);
        cluster.start();
        api = cluster.api();
    }

    @AfterAll
    static void stop() {
        cluster.close();
    }

    @Test
    @Order(1)
    void everyRoleHasADeploymentThatAnswersItsProbes() {
        assertThat(cluster.pods.stream().map(Pod::name).distinct())
                .containsExactlyInAnyOrderElementsOf(
                        Stream.of(Crew.Name.values()).map(Object::toString).toList());
        for (Pod pod : cluster.pods) {
            assertThat(Stream.of("startup", "liveness", "readiness").map(pod::probe))
                    .as(pod.name())
                    .containsOnly(200);
        }
        cluster.pods("solver").get(0).http(api.token()).get("jobs").expect(404);
        assertThat(folder.resolve("tilewright-data")).doesNotExist();
    }

    @Test
    @Order(2)
    void aJobGivesExactlyTheLevelsOfADirectGenerate() {
        String job = api.startJob(Workload.generation(7));
        List<JsonNode> direct = Workload.direct(folder, 7);

        api.awaitState(job, "done");
        assertThat(api.levels(job)).hasSize(Workload.LEVELS).isEqualTo(direct);
    }

    @Test
    @Order(3)
    void whatCannotBeHandledIsBuriedWhileABootstrapFinishesAndCanBeReplayed() throws Exception {
        PlainKafka kafka = new PlainKafka(cluster.broker.plainPort);
        String loop = api.startJob(
                Map.of("kind", "bootstrap", "seeds", api.uploadSeeds(), "rounds", 2, "count", 5, "steps", 20));
        String fed = api.startJob(Map.of("kind", "generate", "game", "sokoban", "model", "external", "count", 1));
        kafka.send("candidates", "garbage", "no Avro at all".getBytes(UTF_8));
        kafka.send("verdicts", "unknown", new byte[] {(byte) 0xC3, 1, 1, 2, 3, 4, 5, 6, 7, 8, 0});
        kafka.send("candidates", fed, kafka.slice(fed, 0, List.of("#@$?.#")));
        kafka.send("candidates", fed, kafka.slice(fed, 1, Sokoban.corridor(1)));
        Map<String, Object> header = Map.of("id", "1", "team", "late", "job", "early", "time", 0L);
        kafka.send(
                "job-requests",
                "early",
                kafka.record(
                        "JobRequest",
                        Map.of(
                                "header",
                                kafka.record("Header", header),
                                "spec",
                                kafka.record("JobSpec", Map.of("model", "sokoban-pcgrl")))));

        assertThat(api.awaitState(loop, "done").path("accepted").asInt()).isEqualTo(10);
        api.awaitState(fed, "done");
        List<JsonNode> dead = await().atMost(Program.PATIENCE)
                .until(
                        () -> Api.records(
                                deadLetters("list", "--json").exitsWith(0).out()),
                        letters -> letters.size() >= 4);
        assertThat(dead)
                .extracting(letter -> letter.path("topic").asText() + ": "
                        + letter.path("cause").asText())
                .satisfiesExactlyInAnyOrder(
                        cause -> assertThat(cause).startsWith("candidates: It cannot be decoded"),
                        cause -> assertThat(cause)
                                .startsWith("verdicts: It cannot be decoded")
                                .contains("fingerprint"),
                        cause -> assertThat(cause).startsWith("candidates").contains("?"),
                        cause -> assertThat(cause).startsWith("job-requests: There is no team"));
        assertThat(cluster.pods("solver").stream()
                        .flatMap(pod -> pod.program().err().lines())
                        .filter(line -> line.startsWith("{"))
                        .map(Api::parse))
                .anyMatch(line -> line.at("/mdc/job").asText().equals(fed)
                        && line.at("/mdc/team").asText().equals("default"));

        api.post("/api/v1/teams", Map.of("name", "late")).expect(201);
        String id = dead.stream()
                .filter(letter -> letter.path("job").asText().equals("early"))
                .findFirst()
                .orElseThrow()
                .path("id")
                .asText();
        deadLetters("replay", id).exitsWith(0);
        await().atMost(Program.PATIENCE)
                .until(() -> api.in("late").get("jobs/early").status() == 200);
        api.in("late").awaitState("early", "done");
    }

    @Test
    @Order(4)
    void aPythonClientSubmitsAJobAndReadsItsLevelsOverSaslAndTls() {
        String printed = Program.tool(
                        folder,
                        "/usr/bin/python3",
                        Program.ROOT.resolve("examples/python/make_levels.py"),
                        cluster.broker.address,
                        "--model=sokoban-pcgrl",
                        "--count=3",
                        "-Xsecurity.protocol=SASL_SSL",
                        "-Xsasl.mechanism=PLAIN",
                        "-Xssl.ca.location=cert.pem",
                        "-Xsasl.username=" + Cluster.USER,
                        "-Xsasl.password=" + BrokerProcess.PASSWORD)
                .exitsWith(0)
                .out();

        String job = api.all("jobs").get(0).path("id").asText();
        assertThat(job).startsWith("python-");
        assertThat(Api.records(printed).stream().map(level -> level.path("rows")))
                .hasSize(3)
                .isEqualTo(api.levels(job).stream()
                        .map(level -> level.path("rows"))
                        .toList());
    }

    @Test
    @Order(5)
    void prometheusScrapesEveryProcessAndHasAllThatTheDashboardAndAlertsAskFor() throws Exception {
        String waiting =
                api.startJob(Map.of("kind", "generate", "model", "sokoban-pcgrl", "count", 3, "review", "human"));
        api.awaitState(waiting, "reviewing");
        try (Prometheus prometheus = new Prometheus(folder, cluster.pods)) {
            prometheus.awaitValue("count(up == 1)", cluster.pods.size());
            prometheus.awaitValue("max(tilewright_review_backlog)", 3);
            prometheus.awaitValue("count(tilewright_review_oldest_seconds > 0)", 1);
            prometheus.awaitValue("sum(tilewright_dead_letters_total)", 4);
            prometheus.awaitValue("sum(tilewright_queue_depth) + sum(tilewright_consumer_lag)", 0);

            List<String> queries = Prometheus.shippedQueries(folder);
            assertThat(queries).hasSizeGreaterThan(30).allSatisfy(prometheus::query);
            assertThat(prometheus.names()).containsAll(Prometheus.metricsIn(queries));
        }
        for (Pod pod : cluster.pods) {
            Files.writeString(
                    folder.resolve("metrics.txt"),
                    pod.http(null).get("/metrics").expect(200).text());
            Program.tool(folder, "sh", "-c", "promtool check metrics <metrics.txt")
                    .exitsWith(0);
        }
        api.post("jobs/" + waiting + "/cancel", null).expect(200);
    }

    @Test
    @Order(6)
    void topicsAreMadeAsStatedAndOnlyCheckedByAUserWhoMayNotMakeThem() throws Exception {
        try (Admin admin = cluster.broker.admin()) {
            Map<String, TopicDescription> topics = admin.describeTopics(
                            List.of("tilewright.proven", "tilewright.candidates"))
                    .allTopicNames()
                    .get();
            assertThat(topics.get("tilewright.proven").partitions()).hasSize(6);
            assertThat(topics.get("tilewright.candidates").partitions()).hasSize(1);
        }
        for (String prefix : List.of("tilewright.", "absent.")) {
            cluster.broker.allow(Cluster.GUEST, "topic", prefix, List.of("Read", "Write", "DescribeConfigs"));
            cluster.broker.allow(Cluster.GUEST, "group", prefix, List.of("Read", "DescribeConfigs"));
        }

        await().atMost(Program.PATIENCE)
                .ignoreException(OutsideFailure.class)
                .untilAsserted(() -> connect("tilewright.", BrokerProcess.PASSWORD));
        assertThatThrownBy(() -> connect("absent.", BrokerProcess.PASSWORD))
                .isInstanceOf(OutsideFailure.class)
                .hasMessageContainingAll("may not make", "absent.candidates", "absent.proven");
        assertThatThrownBy(() -> connect("tilewright.", "guessed"))
                .isInstanceOf(OutsideFailure.class)
                .hasMessageContainingAll(cluster.broker.address, "Check the user, password")
                .hasMessageNotContaining("guessed");
    }

    @Test
    @Order(7)
    void aGpuWorkerWithNoGpuSaysSoAtTheStart() throws IOException {
        Kustomized overlay = Kustomized.of(folder, "overlays/gpu");
        JsonNode generator = overlay.all("Deployment").stream()
                .filter(deployment -> Kustomized.role(deployment).equals("generator"))
                .findFirst()
                .orElseThrow();
        Pod pod = cluster.pod(overlay, generator);

        pod.start();

        assertThat(pod.program().exitsWith(3).err()).contains("There is no device cuda", "--device cpu");
    }

    @Test
    @Order(8)
    void killsAndPausesLoseNothing() throws Exception {
        Random random = new Random(Long.getLong("tilewright.seed", 1));
        Workload work = new Workload(api);
        List<Mortal> victims = new ArrayList<>();
        for (int kill = 0; kill < Integer.getInteger("tilewright.kills", 4); kill++) {
            if (victims.isEmpty()) {
                victims.addAll(cluster.pods);
                Collections.shuffle(victims, random);
                victims.add(1, cluster.database);
                victims.add(3, cluster.broker);
            }
            Thread.sleep(random.nextInt(3000));
            killAndRestart(victims.remove(0));
        }
        pauseAWorkerPastItsLock();
        Pod leaving = cluster.pods("generator").get(0);
        leaving.program().interrupt();
        leaving.program().exitsWith(143);

        work.check(folder);
    }

    private static void killAndRestart(Mortal victim) {
        System.out.println("kill -9 " + victim.name());
        victim.close();
        if (victim instanceof Pod pod) {
            pod.start();
            pod.awaitReady();
            return;
        }
        Pod witness = cluster.pods("solver").get(0);
        assertThat(witness.probe("readiness")).isEqualTo(503);
        assertThat(witness.probe("liveness")).isEqualTo(200);
        victim.start();
        cluster.awaitReady();
    }

    private static void pauseAWorkerPastItsLock() throws InterruptedException {
        Pod worker = cluster.pods("generator").get(1);
        Pattern busy = Pattern.compile("tilewright_events_in_hand\\{role=\"generator\",} [1-9]");
        await().atMost(Program.PATIENCE)
                .pollInterval(Duration.ofMillis(20))
                .until(() ->
                        busy.matcher(worker.http(null).get("/metrics").text()).find());
        worker.program().signal("STOP");
        Thread.sleep(BrokerProcess.LOCK.plusSeconds(2).toMillis());
        worker.program().signal("CONT");
    }

    private static Program deadLetters(String... arguments) throws IOException {
        Map<String, String> kafka = Map.of(
                "TILEWRIGHT_KAFKA",
                cluster.broker.address,
                "TILEWRIGHT_KAFKA_CONFIG",
                cluster.signIn(Cluster.USER, BrokerProcess.PASSWORD).toString());
        return Program.start(
                folder,
                kafka,
                Stream.concat(Stream.of("dead-letters"), Stream.of(arguments)).toArray());
    }

    private static void connect(String prefix, String password) {
        Map<String, String> given = Map.of(
                "security.protocol", "SASL_SSL",
                "sasl.mechanism", "SCRAM-SHA-512",
                "sasl.jaas.config", BrokerProcess.jaas(Cluster.GUEST, password),
                "ssl.truststore.type", "PEM",
                "ssl.truststore.location", folder.resolve("cert.pem").toString());
        new Bus(
                        new KafkaSettings(cluster.broker.address, prefix, false, given),
                        TopicShape.LAPTOP,
                        new CollectorRegistry())
                .close();
    }
}
