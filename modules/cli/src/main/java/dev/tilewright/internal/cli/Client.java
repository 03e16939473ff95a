package dev.tilewright.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.tilewright.internal.core.BadInput;
import dev.tilewright.internal.core.OutsideFailure;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLParameters;
import org.jspecify.annotations.Nullable;

/** Calls a server's API. A path that does not begin with a slash is below the team. */
final class Client {
    private static final ObjectMapper JSON = new ObjectMapper();

    private final HttpClient http;
    private final String base;
    private final String token;
    private @Nullable String team;

    Client(String url, String token, @Nullable String team) {
        base = url.replaceFirst("/*(#.*)?$", "");
        this.token = token;
        this.team = team;
        try {
            URI parsed = new URI(base);
            if (!base.matches("https?://.+") || parsed.getHost() == null || parsed.getPort() > 65_535) {
                throw new URISyntaxException(base, "no scheme or host");
            }
        } catch (URISyntaxException e) {
            throw new BadInput("\"" + base + "\" is not a server's address. Write it as http://127.0.0.1:8080.", e);
        }
        HttpClient.Builder builder =
                HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).connectTimeout(Duration.ofSeconds(10));
        http = (base.startsWith("https:") ? builder : withoutTls(builder)).build();
    }

    /** By default a client loads every cipher and certificate, which takes longer than the rest of a short command. */
    private static HttpClient.Builder withoutTls(HttpClient.Builder builder) {
        return builder.sslContext(new SSLContext(null, null, "none") {}).sslParameters(new SSLParameters());
    }

    static ObjectNode object() {
        return JSON.createObjectNode();
    }

    /** Text as it must be written in a path or a query. */
    static String escaped(String text) {
        return URLEncoder.encode(text, UTF_8).replace("+", "%20");
    }

    JsonNode get(String path) {
        return call("GET", path, null);
    }

    JsonNode call(String method, String path, @Nullable JsonNode body) {
        return json(
                bytes(method, path, body == null ? new byte[0] : body.toString().getBytes(UTF_8), "application/json"));
    }

    JsonNode upload(String path, byte[] file) {
        return json(bytes("POST", path, file, "application/octet-stream"));
    }

    byte[] download(String path) {
        return bytes("GET", path, new byte[0], "application/json");
    }

    /** All the items of a paged list. */
    List<JsonNode> all(String path) {
        List<JsonNode> items = new ArrayList<>();
        for (String cursor = ""; cursor != null; ) {
            JsonNode page = get(path + "?limit=500" + cursor);
            page.path("items").forEach(items::add);
            cursor = page.has("next") ? "&cursor=" + escaped(page.path("next").asText()) : null;
        }
        return items;
    }

    private byte[] bytes(String method, String path, byte[] body, String type) {
        HttpRequest request = HttpRequest.newBuilder(URI.create(
                        base + "/api/v1" + (path.startsWith("/") ? path : "/teams/" + escaped(team()) + "/" + path)))
                .header("Authorization", "Bearer " + token)
                .header("Content-Type", type)
                .timeout(Duration.ofMinutes(3))
                .method(method, HttpRequest.BodyPublishers.ofByteArray(body))
                .build();
        try {
            HttpResponse<byte[]> response = http.send(request, HttpResponse.BodyHandlers.ofByteArray());
            if (response.statusCode() < 300) {
                return response.body();
            }
            String detail = base + ": "
                    + json(response.body()).path("detail").asText("it answered " + response.statusCode() + ".");
            throw response.statusCode() < 500 ? new BadInput(detail) : new OutsideFailure(detail);
        } catch (IOException e) {
            throw new OutsideFailure(
                    "Cannot reach " + base + " (" + Objects.toString(e.getMessage(), "no connection")
                            + "). Check that `tilewright serve` runs there.",
                    e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new OutsideFailure("Stopped while waiting for " + base + ".", e);
        }
    }

    private String team() {
        if (team == null) {
            team = get("/me").path("team").asText();
        }
        return team;
    }

    private JsonNode json(byte[] body) {
        try {
            return JSON.readTree(body);
        } catch (IOException e) {
            throw new OutsideFailure(base + " does not answer as Tilewright does. Check the address.", e);
        }
    }
}
