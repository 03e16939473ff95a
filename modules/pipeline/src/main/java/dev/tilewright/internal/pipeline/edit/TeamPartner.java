package dev.tilewright.internal.pipeline.edit;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tilewright.internal.core.BadInput;
import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.models.Manifest;
import dev.tilewright.internal.models.ModelFile;
import dev.tilewright.internal.models.partner.PartnerMethod;
import dev.tilewright.internal.models.partner.Partners;
import dev.tilewright.internal.pipeline.jobs.Refusal;
import dev.tilewright.internal.store.PartnerVersions;
import dev.tilewright.internal.store.PartnerVersions.Cause;
import dev.tilewright.internal.store.Tables;
import java.util.UUID;

/**
 * A team's partner for one game: a line of versions, of which the newest plays.
 *
 * @param id stands for the game's name and tiles, which are all that a partner's weights depend on
 */
public record TeamPartner(String team, String id) {
    /** Every one of the newest so many versions is kept; of ten times as many, every tenth; and so on. */
    private static final int KEPT = 20;

    static TeamPartner of(String team, Game game) {
        return new TeamPartner(team, idOf(game.name(), Manifest.tilesOf(game)));
    }

    /** Tells whether a partner has learned from levels, and not only from turns. */
    static boolean isTrained(ModelFile partner) {
        return partner.manifest().training().getOrDefault("steps", 0).longValue() > 0;
    }

    public PartnerVersions.Row newest(Tables tables) {
        return tables.partners().list(team, id, Long.MAX_VALUE, 1).stream()
                .findFirst()
                .orElseThrow(() -> Refusal.unknown("partner", id));
    }

    public ModelFile file(Tables tables, int version) {
        return ModelFile.read(
                tables.partners()
                        .file(team, id, version)
                        .orElseThrow(() -> Refusal.unknown("version of this partner", Integer.toString(version))),
                "your team's partner");
    }

    /** Makes an earlier version the newest again. */
    public PartnerVersions.Row restore(Tables tables, int version) {
        return append(tables, Cause.RESTORE, Integer.toString(version), file(tables, version));
    }

    /** Makes a model the newest version, if it is a partner for this game. */
    public PartnerVersions.Row startFrom(Tables tables, ModelFile model) {
        Manifest wanted = file(tables, newest(tables).version()).manifest();
        Manifest given = model.manifest();
        if (!given.method().equals(PartnerMethod.NAME)
                || !idOf(given.game(), given.tiles()).equals(id)) {
            throw new BadInput(model.name() + " is a model of the method " + given.method() + " for " + given.game()
                    + " with the tiles " + given.tiles() + ", not a partner for " + wanted.game() + " with "
                    + wanted.tiles() + ". Choose another, or train one with the method partner.");
        }
        return append(tables, Cause.START, model.name(), model);
    }

    void ensure(Tables tables, Game game) {
        if (tables.partners().list(team, id, Long.MAX_VALUE, 1).isEmpty()) {
            ModelFile first = Partners.first(game);
            // Whoever else is adding it at this moment adds the same.
            tables.partners().add(row(1, Cause.START, first.name(), first), first.bytes());
        }
    }

    /** Adds the version after {@code previous}, and fails with a conflict if someone else has. */
    PartnerVersions.Row append(Tables tables, int previous, Cause cause, String source, ModelFile file) {
        PartnerVersions.Row next = row(previous + 1, cause, source, file);
        if (!tables.partners().add(next, file.bytes())) {
            throw Refusal.conflict("The partner got a new version at that very moment. Try again.");
        }
        for (int every = 10; KEPT * (every / 10) < next.version(); every *= 10) {
            tables.partners().thin(team, id, next.version() - KEPT * (every / 10), every);
        }
        return next;
    }

    private PartnerVersions.Row append(Tables tables, Cause cause, String source, ModelFile file) {
        return append(tables, newest(tables).version(), cause, source, file);
    }

    private PartnerVersions.Row row(int version, Cause cause, String source, ModelFile file) {

        return new PartnerVersions.Row(
                team,
                id,
                version,
                cause,
                source,
                file.manifest().training().getOrDefault("turns", 0).longValue(),
                isTrained(file),
                file.hash(),
                System.currentTimeMillis());
    }

    private static String idOf(String game, String tiles) {
        return UUID.nameUUIDFromBytes((game + "\n" + tiles).getBytes(UTF_8))
                .toString()
                .replace("-", "");
    }
}
