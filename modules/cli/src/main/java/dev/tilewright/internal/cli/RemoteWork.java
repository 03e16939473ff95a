package dev.tilewright.internal.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.tilewright.internal.core.OutsideFailure;
import dev.tilewright.internal.core.game.Games;
import dev.tilewright.internal.core.generate.Steering;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.events.OrderWire;
import dev.tilewright.internal.formats.ReadOptions;
import dev.tilewright.internal.formats.WholeFile;
import dev.tilewright.internal.formats.Zip;
import dev.tilewright.internal.models.Models;
import dev.tilewright.internal.models.pcgpt.PcgptMethod;
import java.io.File;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;

/** {@code generate} and {@code train} with {@code --server}. The job has the numbers; these add what is in files. */
record RemoteWork(
        Client client, @Nullable String game, @Nullable String model, ReadOptions reading, CommandSpec spec) {

    int generate(ObjectNode job, SteeringOptions options, @Nullable Path out, LikeOptions like) {
        Optional<Inputs> starts = options.from().map(file -> read(List.of(file)));
        Steering steering = options.steering(starts.map(Inputs::levels).orElse(List.of()));
        job.put("kind", "generate").put("maxChange", steering.maxChange());
        job.putPOJO("targets", OrderWire.record(steering).getTargets());
        job.putPOJO("from", steering.from().stream().map(Grid::rows).toList());
        Optional.ofNullable(steering.size()).ifPresent(size -> job.put("size", size.toString()));
        Optional.ofNullable(steering.lock())
                .ifPresent(lock -> job.putPOJO("lock", lock.marks().rows()));
        Optional.ofNullable(steering.layout())
                .ifPresent(
                        layout -> job.putPOJO("layout", layout.drawing().rows()).put("layoutScale", layout.scale()));
        String named = game != null ? game : starts.map(RemoteWork::builtInName).orElse(null);
        if (out != null && !out.toString().equals("-")) {
            WholeFile.checkWritable(out);
        }
        RemoteJob started = RemoteJob.start(client, job, named, model, err());
        started.watch(err());
        int made = started.writeLevels(
                out,
                spec.commandLine().getOut(),
                own -> like.applyTo(
                        starts.flatMap(from -> from.game().template())
                                .map(own::withTemplate)
                                .orElse(own),
                        reading));
        err().println("Made " + made + " of " + job.path("count") + " levels, with seed " + job.path("seed") + ".");
        return made < job.path("count").asInt() ? ExitCode.FELL_SHORT : ExitCode.DONE;
    }

    void train(ObjectNode job, List<Path> files, Path out) {
        job.put("kind", "train").put("name", out.getFileName().toString().replaceFirst("(?i)\\.twm$", ""));
        job.properties().removeIf(member -> member.getValue().isNull());
        if (!files.isEmpty()) {
            Inputs inputs = read(files);
            String name = Client.escaped(String.valueOf(files.get(0).getFileName()));
            JsonNode seeds = client.upload(
                    "collections?filename=levels.zip&name=" + name, Zip.withGame(inputs.game(), inputs.levels()));
            seeds.path("problems").forEach(problem -> err().println(problem.asText()));
            job.put("seeds", seeds.path("id").asText());
        }
        RemoteJob started = RemoteJob.start(client, job, files.isEmpty() ? game : null, model, err());
        JsonNode ended = started.watch(err());
        if (!ended.has("trainedModel")) {
            throw new OutsideFailure(
                    "The job made no model. `tilewright job resume " + started.id() + "` takes it up again.");
        }
        WholeFile.write(
                out, client.download("models/" + ended.path("trainedModel").asText() + "/file"));
        if (job.path("method").asText().equals(PcgptMethod.NAME)) {
            WholeFile.write(Datasets.beside(out), client.download(started.path() + "/trajectories"));
            err().println("Wrote its trajectories to " + Datasets.beside(out) + ".");
        }
        err().println("Wrote " + out + ". The server has it too, as "
                + ended.path("trainedModel").asText() + ".");
    }

    private Inputs read(List<Path> files) {
        if (game == null && model != null && new File(model).isFile()) {
            return Inputs.read(files, Models.file(model).orElseThrow().model().game(), reading);
        }
        if (game == null || RemoteJob.isLocalGame(game)) {
            return Inputs.read(files, game, reading);
        }
        return Inputs.read(
                files,
                Games.parse(
                        client.get("games/" + Client.escaped(game))
                                .path("source")
                                .asText(),
                        game),
                reading);
    }

    private static @Nullable String builtInName(Inputs inputs) {
        return Games.builtIn().contains(inputs.game().name()) ? inputs.game().name() : null;
    }

    private PrintWriter err() {
        return spec.commandLine().getErr();
    }
}
