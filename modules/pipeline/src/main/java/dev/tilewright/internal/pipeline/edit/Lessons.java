package dev.tilewright.internal.pipeline.edit;

import dev.tilewright.events.EditorTurn;
import dev.tilewright.events.RewardedAddition;
import dev.tilewright.internal.core.grid.Cell;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.models.ModelFile;
import dev.tilewright.internal.models.partner.Addition;
import dev.tilewright.internal.models.partner.Partners;
import dev.tilewright.internal.models.partner.Turn;
import dev.tilewright.internal.pipeline.jobs.Refusal;
import dev.tilewright.internal.store.Database;
import dev.tilewright.internal.store.PartnerVersions;
import java.util.List;
import java.util.function.Predicate;

/** Teaches each team's partner its designers' turns: each turn once, however often it arrives, and by any trainer. */
public record Lessons(Database database) {

    public void learn(EditorTurn event) {
        TeamPartner partner = new TeamPartner(event.getHeader().getTeam(), event.getPartner());
        Turn turn = new Turn(
                Grid.of(event.getRoom()),
                additions(event, reward -> reward > 0),
                additions(event, reward -> reward < 0),
                event.getEndReward());
        while (true) {
            try {
                teach(partner, event, turn);
                return;
            } catch (Refusal refusal) {
                // On a conflict another trainer, or a restore, made a version first: the turn is learned on top of it.
                if (refusal.kind() != Refusal.Kind.CONFLICT) {
                    throw refusal;
                }
            }
        }
    }

    private void teach(TeamPartner partner, EditorTurn event, Turn turn) {
        record Pupil(int version, ModelFile file) {}
        Pupil pupil = database.read(tables -> {
            int version = partner.newest(tables).version();
            return new Pupil(version, partner.file(tables, version));
        });
        ModelFile taught = ModelFile.read(Partners.learn(pupil.file(), List.of(turn)), "the taught partner");
        database.change(tables -> {
            if (tables.partners().noteLesson(partner.team(), event.getHeader().getId())) {
                partner.append(tables, pupil.version(), PartnerVersions.Cause.TURN, event.getDesigner(), taught);
            }
        });
    }

    private static List<Addition> additions(EditorTurn event, Predicate<Double> rewarded) {
        return event.getAdditions().stream()
                .filter(added -> rewarded.test(added.getReward()))
                .map(Lessons::addition)
                .toList();
    }

    private static Addition addition(RewardedAddition added) {
        return new Addition(
                new Cell(added.getX(), added.getY()), added.getTile().charAt(0));
    }
}
