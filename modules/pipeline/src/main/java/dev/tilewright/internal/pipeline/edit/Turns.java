package dev.tilewright.internal.pipeline.edit;

import static java.util.Objects.requireNonNull;

import dev.tilewright.events.EditorTurn;
import dev.tilewright.events.RewardedAddition;
import dev.tilewright.internal.core.BadInput;
import dev.tilewright.internal.core.grid.Cell;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.events.Topics;
import dev.tilewright.internal.models.ModelFile;
import dev.tilewright.internal.models.partner.Addition;
import dev.tilewright.internal.models.partner.Partner;
import dev.tilewright.internal.pipeline.jobs.Recent;
import dev.tilewright.internal.pipeline.jobs.Stored;
import dev.tilewright.internal.store.Database;
import dev.tilewright.internal.store.DraftRow;
import dev.tilewright.internal.store.DraftRow.Stage;
import dev.tilewright.internal.store.PartnerVersions;
import dev.tilewright.internal.store.Tables;
import java.util.List;

/** A designer's turns with the team's partner. What becomes of each turn's additions goes out as an event. */
public final class Turns {
    private static final double REWARD = 0.1;

    private final Database database;
    private final Recent<String, ModelFile> files = new Recent<>(8, file -> {});

    public Turns(Database database) {
        this.database = database;
    }

    /** Settles the partner's last turn, and has its newest version play the next. It adds nothing to a full room. */
    public Draft end(Draft draft, Designer by, int most) {
        List<Addition> additions = play(draft, most);
        return database.write(tables -> {
            if (draft.row().stage() == Stage.OPEN) {
                report(tables, draft, by, 0);
            }
            return additions.isEmpty()
                    ? draft.settle(tables, by, draft.row().stage() == Stage.RATED ? Stage.RATED : Stage.SETTLED)
                    : draft.add(tables, by, additions);
        });
    }

    /**
     * Settles the partner's last turn without asking for another. Saying it twice teaches nothing more.
     *
     * @param endReward 1 or -1 if the designer found the room good or poor, and otherwise 0
     */
    public Draft answer(Draft draft, Designer by, int endReward) {
        Stage stage = endReward == 0 ? Stage.SETTLED : Stage.RATED;
        if (draft.row().turns() == 0) {
            throw new BadInput(
                    "The partner has added nothing to this draft, so there is nothing to answer. End a turn first.");
        }
        if (draft.row().stage().compareTo(stage) >= 0) {
            return draft;
        }
        return database.write(tables -> {
            report(tables, draft, by, endReward);
            return draft.settle(tables, by, stage);
        });
    }

    /** The partner's newest version. */
    public ModelFile newest(TeamPartner partner) {
        return database.read(tables -> {
            PartnerVersions.Row version = partner.newest(tables);
            return files.get(version.hash(), () -> partner.file(tables, version.version()));
        });
    }

    private List<Addition> play(Draft draft, int most) {
        // An earlier addition whose cell is undecided again was deleted, however many turns later.
        List<Addition> made = database
                .read(tables -> tables.drafts().addedSince(draft.row().id(), 1))
                .stream()
                .map(added -> new Addition(
                        new Cell(added.x(), added.y()), added.tile().charAt(0)))
                .toList();
        Layers layers = draft.layers();
        try (Partner partner = Partner.open(newest(draft.partner()), draft.game())) {
            return partner.play(layers.tiles(), layers.lock(), made, most);
        }
    }

    private static void report(Tables tables, Draft draft, Designer by, int endReward) {
        DraftRow row = draft.row();
        Grid now = draft.layers().tiles();
        List<RewardedAddition> additions = tables.drafts().addedSince(row.id(), row.turns()).stream()
                .map(added -> {
                    boolean kept = now.contains(added.x(), added.y())
                            && now.at(added.x(), added.y()) == added.tile().charAt(0);
                    return new RewardedAddition(added.x(), added.y(), added.tile(), kept ? REWARD : -REWARD);
                })
                .toList();
        Stored.post(
                tables,
                Topics.EDITOR_TURNS,
                new EditorTurn(
                        Topics.header(row.team(), row.id(), endReward == 0 ? "turn" : "end", row.turns()),
                        row.partner(),
                        row.turns(),
                        by.name(),
                        Grid.parse(requireNonNull(row.shown())).rows(),
                        additions,
                        endReward));
    }
}
