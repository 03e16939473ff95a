package dev.tilewright.internal.it;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A real Prometheus, with the shipped rules, that scrapes a cluster's processes. */
final class Prometheus implements AutoCloseable {
    static final Path CONFIGS = Program.ROOT.resolve("deploy/prometheus");

    private static final Pattern METRIC = Pattern.compile("\\b(tilewright|jvm|process)_\\w+");

    private final Program program;
    private final Api http;

    Prometheus(Path folder, List<Pod> pods) throws IOException {
        List<String> targets =
                pods.stream().map(pod -> pod.http(null).base().getAuthority()).toList();
        Api.JSON.writeValue(
                folder.resolve("prometheus.yml").toFile(),
                Map.of(
                        "global", Map.of("scrape_interval", "2s"),
                        "rule_files", List.of(CONFIGS.resolve("rules.yml").toString()),
                        "scrape_configs",
                                List.of(Map.of(
                                        "job_name",
                                        "tilewright",
                                        "static_configs",
                                        List.of(Map.of("targets", targets))))));
        String address = "127.0.0.1:" + Program.freePort();
        program = Program.tool(
                folder,
                "prometheus",
                "--config.file=prometheus.yml",
                "--storage.tsdb.path=prometheus",
                "--web.listen-address=" + address);
        http = new Api(URI.create("http://" + address), null, "");
        program.until(() -> program.err().contains("Server is ready"));
    }

    /** Every query of the dashboard, the alerts and the autoscaler. */
    static List<String> shippedQueries(Path folder) throws IOException {
        List<String> queries =
                new ArrayList<>(Api.parse(Program.read(Program.ROOT.resolve("deploy/grafana/dashboard.json")))
                        .findValuesAsText("expr"));
        queries.addAll(
                new YAMLMapper().readTree(CONFIGS.resolve("rules.yml").toFile()).findValuesAsText("expr"));
        Kustomized.of(folder, "overlays/autoscale")
                .all("ScaledObject")
                .forEach(scaler -> queries.addAll(scaler.findValuesAsText("query")));
        return queries;
    }

    static Set<String> metricsIn(List<String> queries) {
        return queries.stream()
                .flatMap(query -> METRIC.matcher(query).results())
                .map(MatchResult::group)
                .collect(Collectors.toSet());
    }

    JsonNode query(String query) {
        return http.get("/api/v1/query?query=" + URLEncoder.encode(query, UTF_8))
                .expect(200)
                .json()
                .at("/data/result");
    }

    void awaitValue(String query, int value) {
        await().atMost(Program.PATIENCE)
                .pollInterval(Duration.ofMillis(500))
                .untilAsserted(() -> assertThat(query(query).at("/0/value/1").asText())
                        .as(query)
                        .isEqualTo("" + value));
    }

    List<String> names() {
        return Kustomized.texts(
                http.get("/api/v1/label/__name__/values").expect(200).json().path("data"));
    }

    @Override
    public void close() {
        program.close();
    }
}
