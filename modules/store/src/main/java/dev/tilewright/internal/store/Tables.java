package dev.tilewright.internal.store;

import java.util.List;
import org.jdbi.v3.core.Handle;

/** The repositories, inside one transaction. */
public final class Tables {
    static final List<Class<?>> ROWS = List.of(
            AuditLog.Entry.class,
            CollectionRow.class,
            Curves.Row.class,
            DraftRow.class,
            Drafts.Added.class,
            Evaluations.Row.class,
            JobRow.class,
            LevelRow.class,
            Loops.Row.class,
            ModelRow.class,
            Outbox.Row.class,
            PartnerVersions.Row.class,
            ReviewRow.class,
            RoundRow.class,
            Slices.Row.class,
            Teams.Team.class,
            Teams.Token.class,
            TrainingRow.class,
            Trajectories.Row.class,
            Webhooks.Call.class,
            Webhooks.Hook.class);

    private final Handle handle;

    Tables(Handle handle) {
        this.handle = handle;
    }

    public AuditLog audit() {
        return new AuditLog(handle);
    }

    public Backlogs backlogs() {
        return new Backlogs(handle);
    }

    public LevelCollections collections() {
        return new LevelCollections(handle);
    }

    public Curves curves() {
        return new Curves(handle);
    }

    public Drafts drafts() {
        return new Drafts(handle);
    }

    public Evaluations evaluations() {
        return new Evaluations(handle);
    }

    public GameFiles games() {
        return new GameFiles(handle);
    }

    public Jobs jobs() {
        return new Jobs(handle);
    }

    public Levels levels() {
        return new Levels(handle);
    }

    public Loops loops() {
        return new Loops(handle);
    }

    public StoredModels models() {
        return new StoredModels(handle);
    }

    public Outbox outbox() {
        return new Outbox(handle);
    }

    public PartnerVersions partners() {
        return new PartnerVersions(handle);
    }

    public Reviews reviews() {
        return new Reviews(handle);
    }

    public Rounds rounds() {
        return new Rounds(handle);
    }

    public Slices slices() {
        return new Slices(handle);
    }

    public Teams teams() {
        return new Teams(handle);
    }

    public Trainings trainings() {
        return new Trainings(handle);
    }

    public Trajectories trajectories() {
        return new Trajectories(handle);
    }

    public Webhooks webhooks() {
        return new Webhooks(handle);
    }
}
