package dev.tilewright.internal.server;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * How the API is served.
 *
 * @param port 0 takes any free one
 * @param tls null serves plain HTTP
 * @param webhookHosts the hosts that webhooks may be sent to, each as {@code host} or {@code host:port}
 */
public record ServerSettings(
        String host, int port, @Nullable Tls tls, String operatorToken, Set<String> webhookHosts) {
    /** The text of a PEM certificate chain, and of its private key. */
    public record Tls(String certificate, String key) {}
}
