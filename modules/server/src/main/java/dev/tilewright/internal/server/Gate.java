package dev.tilewright.internal.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tilewright.internal.pipeline.jobs.Refusal;
import dev.tilewright.internal.store.Database;
import dev.tilewright.internal.store.Teams;
import java.security.MessageDigest;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Decides who is calling, and whether they may. Every route but the probes and pages passes through it. */
record Gate(Database database, String operatorToken) {
    private static final Caller OPERATOR = new Caller("operator", "operator", Rank.OPERATOR, Teams.DEFAULT);
    private static final Pattern BEARER = Pattern.compile("(?i)bearer +(\\S+) *");

    /** Another team is not forbidden but absent, so that its existence stays unknown. */
    Caller admit(@Nullable String authorization, @Nullable String team, Rank needed) {
        Caller caller = identify(authorization);
        if (team != null) {
            boolean own = caller.rank() == Rank.OPERATOR
                    ? database.read(tables -> tables.teams().find(team)).isPresent()
                    : caller.team().equals(team);
            if (!own) {
                throw Refusal.unknown("team", team);
            }
        }
        if (caller.rank().compareTo(needed) < 0) {
            throw new Problem(
                    403,
                    "This needs the role " + needed.word() + ", and your token has "
                            + caller.rank().word() + ". Ask an admin for another.");
        }
        return caller;
    }

    private Caller identify(@Nullable String authorization) {
        Matcher bearer = BEARER.matcher(Objects.requireNonNullElse(authorization, ""));
        if (!bearer.matches()) {
            throw new Problem(401, "The request has no token. Send one as \"Authorization: Bearer TOKEN\".");
        }
        String hash = Secrets.hash(bearer.group(1));
        if (MessageDigest.isEqual(
                hash.getBytes(UTF_8), Secrets.hash(operatorToken).getBytes(UTF_8))) {
            return OPERATOR;
        }
        return database.read(tables -> tables.teams().liveToken(hash))
                .map(token -> new Caller(token.id(), token.name(), Rank.of(token.role()), token.team()))
                .orElseThrow(
                        () -> new Problem(401, "That token is unknown or was revoked. Ask an admin for a new one."));
    }
}
