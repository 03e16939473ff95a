package dev.tilewright.internal.pipeline.jobs;

import dev.tilewright.internal.core.BadInput;
import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.game.Games;
import dev.tilewright.internal.models.Manifest;
import dev.tilewright.internal.models.ModelFile;
import dev.tilewright.internal.models.Models;
import dev.tilewright.internal.store.CollectionRow;
import dev.tilewright.internal.store.ModelRow;
import dev.tilewright.internal.store.RoundKey;
import dev.tilewright.internal.store.Tables;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the games, models and collections that a team may name. A name is never read as a path. */
public record Catalogue(Tables tables, String team) {

    public Game game(String name) {
        if (Games.builtIn().contains(name)) {
            return Games.load(name);
        }
        return Stored.game(tables.games()
                .source(team, name)
                .orElseThrow(() -> new BadInput("There is no game \"" + name + "\". Use one of "
                        + String.join(", ", gameNames()) + ", or add a game file.")));
    }

    public List<String> gameNames() {
        return Stream.concat(Games.builtIn().stream(), tables.games().names(team).stream())
                .toList();
    }

    /** The file of a shipped name, or of a stored model's hash or name. Empty for the models that have none. */
    public Optional<ModelFile> model(String reference) {
        if (reference.equals(Job.EXTERNAL)) {
            return Optional.empty();
        }
        if (Models.shipped().contains(reference)) {
            return Models.file(reference);
        }
        ModelRow row = tables.models()
                .visibleTo(team, reference)
                .or(() -> tables.models().named(team, reference))
                .orElseThrow(() -> reference.matches("[0-9a-f]{64}")
                        ? Refusal.unknown("model", reference)
                        : new BadInput("There is no model \"" + reference + "\". Use one of "
                                + String.join(", ", Models.shipped()) + ", or a stored model's hash or name."));
        return Optional.of(Stored.model(tables, row.hash(), row.name()));
    }

    public CollectionRow collection(String id) {
        return tables.collections().visibleTo(team, id).orElseThrow(() -> Refusal.unknown("collection", id));
    }

    /** Stores a model file as the team's, unless the team has it already. */
    public ModelRow keep(ModelFile file, String name, @Nullable RoundKey trainedIn) {
        Manifest manifest = file.manifest();
        tables.models().addFile(file.hash(), file.bytes());
        tables.models()
                .add(new ModelRow(
                        team,
                        file.hash(),
                        name,
                        manifest.method(),
                        manifest.game(),
                        manifest.parent(),
                        trainedIn == null ? null : trainedIn.job(),
                        trainedIn == null ? 0 : trainedIn.round(),
                        false,
                        System.currentTimeMillis()));
        return tables.models().visibleTo(team, file.hash()).orElseThrow();
    }
}
