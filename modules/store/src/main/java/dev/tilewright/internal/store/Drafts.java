package dev.tilewright.internal.store;

import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.PreparedBatch;

/** The editor's drafts, and all that their partners have added to them. */
public record Drafts(Handle sql) {
    public record Added(int x, int y, String tile, int turn) {}

    public void add(DraftRow draft) {
        sql.createUpdate("""
                        INSERT INTO drafts VALUES (:id, :team, :name, :gameSource, :partner, :tiles, :locks, :layout,
                        :revision, :turns, :shown, :stage, :updatedBy, :updatedAt)""").bindMethods(draft).execute();
    }

    public Optional<DraftRow> find(String team, String id) {
        return sql.select("SELECT * FROM drafts WHERE team = ? AND id = ?", team, id)
                .mapTo(DraftRow.class)
                .findOne();
    }

    /** The last changed first. */
    public List<DraftRow> list(String team, Page page) {
        return sql.select("""
                        SELECT * FROM drafts WHERE team = ? AND (updated_at, id) < (?, ?)
                        ORDER BY updated_at DESC, id DESC LIMIT ?""", team, page.time(), page.id(), page.limit())
                .mapTo(DraftRow.class)
                .list();
    }

    /** Stores a draft's next revision, and tells whether the one before it was still the newest. */
    public boolean advance(DraftRow next) {
        return sql.createUpdate("""
                        UPDATE drafts SET name = :name, tiles = :tiles, locks = :locks, layout = :layout,
                        revision = :revision, turns = :turns, shown = :shown, stage = :stage,
                        updated_by = :updatedBy, updated_at = :updatedAt
                        WHERE id = :id AND revision + 1 = :revision""").bindMethods(next).execute() == 1;
    }

    public void remove(String id) {
        sql.execute("DELETE FROM drafts WHERE id = ?", id);
    }

    public void note(String draft, List<Added> additions) {
        try (PreparedBatch batch = sql.prepareBatch("INSERT INTO draft_additions VALUES (?, ?, ?, ?, ?, ?)")) {
            for (int i = 0; i < additions.size(); i++) {
                Added added = additions.get(i);
                batch.add(draft, added.turn(), i, added.x(), added.y(), added.tile());
            }
            batch.execute();
        }
    }

    /** The additions of a turn and of all later ones, in the order that they were made. */
    public List<Added> addedSince(String draft, int turn) {
        return sql.select(
                        "SELECT x, y, tile, turn FROM draft_additions WHERE draft = ? AND turn >= ? ORDER BY turn, ordinal",
                        draft,
                        turn)
                .mapTo(Added.class)
                .list();
    }
}
