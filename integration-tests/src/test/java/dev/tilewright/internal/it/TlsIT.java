package dev.tilewright.internal.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.security.KeyStore;
import java.util.Map;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TlsIT {

    @Test
    void servesHttpsWithSettingsFromTheEnvironment(@TempDir Path folder) throws Exception {
        KeyStore keys = SelfSigned.writeTo(folder);
        TrustManagerFactory trust = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
        trust.init(keys);
        SSLContext tls = SSLContext.getInstance("TLS");
        tls.init(null, trust.getTrustManagers(), null);
        Map<String, String> environment = Map.of(
                "TILEWRIGHT_PORT",
                "0",
                "TILEWRIGHT_TLS_CERT",
                "cert.pem",
                "TILEWRIGHT_TLS_KEY",
                "key.pem",
                "TILEWRIGHT_ADMIN_TOKEN",
                "given");

        try (Program serve = Program.start(folder, environment, "serve")) {
            URI link = serve.link();
            HttpResponse<String> me = HttpClient.newBuilder()
                    .sslContext(tls)
                    .build()
                    .send(
                            HttpRequest.newBuilder(link.resolve("/api/v1/me"))
                                    .header("Authorization", "Bearer given")
                                    .build(),
                            HttpResponse.BodyHandlers.ofString());

            assertThat(link.toString()).startsWith("https://127.0.0.1:").doesNotContain("given");
            assertThat(me.body()).contains("operator");
            assertThat(me.headers().firstValue("Content-Security-Policy").orElseThrow())
                    .startsWith("default-src 'none'");
        }
    }
}
