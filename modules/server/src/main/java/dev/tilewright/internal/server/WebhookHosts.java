package dev.tilewright.internal.server;

import dev.tilewright.internal.core.BadInput;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.Set;

/** The hosts that the operator lets webhooks reach, each as {@code host} for any port or as {@code host:port}. */
record WebhookHosts(Set<String> allowed) {

    /** Throws {@link BadInput} unless the address may be called. */
    URI check(String address) {
        URI url;
        try {
            url = new URI(address);
        } catch (URISyntaxException e) {
            throw new BadInput("\"" + address + "\" is not a URL: " + e.getReason() + ".", e);
        }
        boolean secure = "https".equalsIgnoreCase(url.getScheme());
        if (!(secure || "http".equalsIgnoreCase(url.getScheme()))
                || url.getHost() == null
                || url.getRawUserInfo() != null
                || url.getPort() > 65_535) {
            throw new BadInput("A webhook's URL must be http:// or https://, with a host and no user name.");
        }
        String withPort = url.getHost() + ":" + (url.getPort() >= 0 ? url.getPort() : secure ? 443 : 80);
        if (allowed.stream()
                .noneMatch(host -> host.equalsIgnoreCase(url.getHost()) || host.equalsIgnoreCase(withPort))) {
            throw new BadInput("Webhooks may not go to " + withPort
                    + ". The operator can allow it with `serve --webhook-host " + withPort + "`.");
        }
        return url;
    }
}
