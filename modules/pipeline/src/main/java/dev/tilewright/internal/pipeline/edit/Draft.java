package dev.tilewright.internal.pipeline.edit;

import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.grid.Lock;
import dev.tilewright.internal.core.level.Level;
import dev.tilewright.internal.models.partner.Addition;
import dev.tilewright.internal.models.partner.Partner;
import dev.tilewright.internal.pipeline.jobs.Refusal;
import dev.tilewright.internal.pipeline.jobs.Stored;
import dev.tilewright.internal.store.DraftRow;
import dev.tilewright.internal.store.DraftRow.Stage;
import dev.tilewright.internal.store.Drafts;
import dev.tilewright.internal.store.Tables;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A stored draft, and the ways that it moves on to its next revision. */
public record Draft(DraftRow row) {

    public static Draft get(Tables tables, String team, String id) {
        return new Draft(tables.drafts().find(team, id).orElseThrow(() -> Refusal.unknown("draft", id)));
    }

    /** Stores a new draft, and gives the team a partner for its game if it has none. */
    public static Draft begin(Tables tables, Designer by, String id, String name, Game game, Layers layers) {
        TeamPartner partner = TeamPartner.of(by.team(), game);
        partner.ensure(tables, game);
        DraftRow none = new DraftRow(
                id, by.team(), name, game.source(), partner.id(), "", null, null, 0, 0, null, Stage.SETTLED, "", 0);
        Draft draft = new Draft(none).next(by, name, layers, 0, null, Stage.SETTLED);
        tables.drafts().add(draft.row());
        return draft;
    }

    public Game game() {
        return Stored.game(row.gameSource());
    }

    public TeamPartner partner() {
        return new TeamPartner(row.team(), row.partner());
    }

    public Layers layers() {
        return new Layers(
                Grid.parse(row.tiles()),
                row.locks() == null ? null : new Lock(Grid.parse(row.locks())),
                row.layout() == null ? null : Grid.parse(row.layout()));
    }

    /** The draft as a level, not yet judged. */
    public Level level() {
        return Level.of(row.name(), game().name(), layers().completed(game()));
    }

    /** The last turn's additions, until the designer has answered them. */
    public List<Drafts.Added> openAdditions(Tables tables) {
        return row.stage() == Stage.OPEN ? tables.drafts().addedSince(row.id(), row.turns()) : List.of();
    }

    /** This draft, if it is still the revision that a caller saw. */
    public Draft at(long revision) {
        if (revision != row.revision()) {
            throw changed();
        }
        return this;
    }

    public Draft edit(Tables tables, Designer by, String name, Layers layers) {
        return next(by, name, layers, row.turns(), row.shown(), row.stage()).store(tables);
    }

    Draft settle(Tables tables, Designer by, Stage stage) {
        return next(by, row.name(), layers(), row.turns(), row.shown(), stage).store(tables);
    }

    Draft add(Tables tables, Designer by, List<Addition> additions) {
        Layers before = layers();
        Layers after = new Layers(Partner.with(before.tiles(), additions), before.lock(), before.layout());
        int turn = row.turns() + 1;
        Draft next = next(by, row.name(), after, turn, row.tiles(), Stage.OPEN).store(tables);
        tables.drafts()
                .note(
                        row.id(),
                        additions.stream()
                                .map(added -> new Drafts.Added(
                                        added.cell().x(), added.cell().y(), String.valueOf(added.tile()), turn))
                                .toList());
        return next;
    }

    private Draft next(Designer by, String name, Layers layers, int turns, @Nullable String shown, Stage stage) {
        return new Draft(new DraftRow(
                row.id(),
                row.team(),
                name,
                row.gameSource(),
                row.partner(),
                layers.tiles().toString(),
                layers.lock() == null ? null : layers.lock().marks().toString(),
                layers.layout() == null ? null : layers.layout().toString(),
                row.revision() + 1,
                turns,
                shown,
                stage,
                by.name(),
                System.currentTimeMillis()));
    }

    private Draft store(Tables tables) {
        if (!tables.drafts().advance(row)) {
            throw changed();
        }
        return this;
    }

    private static Refusal changed() {
        return Refusal.conflict("The draft has changed since that revision. Read it again, and send its new revision.");
    }
}
