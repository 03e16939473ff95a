package dev.tilewright.internal.cli.reproduce.toad;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.level.Level;
import dev.tilewright.internal.formats.report.Gallery;
import dev.tilewright.internal.formats.report.Html;
import dev.tilewright.internal.formats.report.Page;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The results of {@code reproduce toad}: as a page, as records, and as a table for the terminal. */
record ToadReport(
        Game game,
        List<LevelTrial> trials,
        List<List<Double>> matrix,
        SliceMap map,
        Game racing,
        List<TrackTrial> tracks) {
    private static final List<String> HEADINGS =
            Stream.concat(Stream.of("Level"), Scores.HEADINGS.stream()).toList();
    private static final List<String> PAPER = List.of("The paper", "0.33", "90.62%", "", "", "", "");

    String html(String preset, int samples) {
        List<String> names = trials.stream().map(LevelTrial::name).toList();
        Page page = new Page(
                "TOAD-GAN",
                String.format(
                        Locale.ROOT,
                        "One %s model for each of %d levels, and %,d raw samples from each, %d wide, with no repair or retry. The last two columns are of the first %d.",
                        preset,
                        trials.size(),
                        samples,
                        LevelTrial.WIDTH,
                        Math.min(samples, Scores.SOLVED)));
        page.heading("Each generator against its level")
                .note(
                        "Splices are random runs of 4 to 12 of a level's columns. They pass both of the paper's measures, so read all the columns. Forbidden counts patterns such as half a pipe, in one sample. The paper's figures are for its 15 levels.")
                .table(HEADINGS, rows());
        page.heading("Every generator against every level")
                .note(
                        "TPKL of the first 100 samples, with a row for each generator. Levels of one style are near each other.")
                .table(
                        Stream.concat(Stream.of(""), names.stream()).toList(),
                        IntStream.range(0, names.size())
                                .mapToObj(i -> Stream.<Object>concat(
                                                Stream.of(names.get(i)),
                                                matrix.get(i).stream().map(ToadReport::shaded))
                                        .toList())
                                .toList());
        page.heading("Slices").note(classified());
        if (map.points().isEmpty()) {
            page.note("There is no map: UMAP's native libraries are carried for Linux on x86-64 only.");
        } else {
            page.charts(List.of(map.picture(false, names), map.picture(true, names)));
        }
        page.heading("Tracks from drawn layouts")
                .note(
                        "Overlap is the intersection over union of the delivered road and the drawing. A delivered track has a closed lap.")
                .table(TrackTrial.HEADINGS, trackRows());
        tracks.forEach(track -> page.add(gallery(
                racing,
                track.name(),
                track.drawing(),
                track.delivered().stream().limit(1))));
        page.heading("Raw samples under their level");
        trials.forEach(trial -> page.add(gallery(
                game,
                trial.name(),
                trial.original(),
                trial.samples().stream().limit(1).map(sample -> Level.of("sample", game.name(), sample)))));
        return page.html();
    }

    /** A line of JSON for each level and each layout, and one for the classifier. */
    String records() {
        ObjectMapper json = new ObjectMapper();
        List<ObjectNode> lines = new ArrayList<>();
        for (int i = 0; i < trials.size(); i++) {
            ObjectNode line = json.createObjectNode().put("level", trials.get(i).name());
            line.set("toad", json.valueToTree(trials.get(i).scores()));
            line.set("splices", json.valueToTree(trials.get(i).splices()));
            lines.add(line.set("tpklAgainst", json.valueToTree(matrix.get(i))));
        }
        tracks.forEach(track -> lines.add(json.createObjectNode()
                .put("layout", track.name())
                .put("overlap", track.overlap())
                .put("rawLaps", track.rawLaps())
                .put("delivered", track.delivered().size())));
        lines.add(json.createObjectNode()
                .put("originalSlicesPlaced", map.originals())
                .put("generatedSlicesPlaced", map.generated()));
        return lines.stream().map(line -> line + "\n").collect(Collectors.joining());
    }

    void print(PrintWriter out) {
        Stream.concat(Stream.of(HEADINGS), rows().stream())
                .forEach(row -> out.println(String.format("%-14s %6s %14s %12s %12s %9s %10s", row.toArray())
                        .stripTrailing()));
        out.println();
        Stream.concat(Stream.of(TrackTrial.HEADINGS), trackRows().stream())
                .forEach(row -> out.println(String.format("%-14s %7s %9s %10s", row.toArray())));
        out.println();
        out.println(classified());
    }

    private String classified() {
        return "The classifier gives " + Html.percent(map.originals())
                + " of the slices that it learned to their own level, and " + Html.percent(map.generated())
                + " of generated ones.";
    }

    private List<List<String>> rows() {
        List<List<String>> rows = new ArrayList<>();
        trials.forEach(trial -> rows.add(trial.scores().row(trial.name())));
        rows.add(Scores.mean(trials.stream().map(LevelTrial::scores).toList()).row("Mean"));
        rows.add(Scores.mean(trials.stream().map(LevelTrial::splices).toList()).row("Splices"));
        rows.add(PAPER);
        return rows;
    }

    private List<List<String>> trackRows() {
        return tracks.stream().map(TrackTrial::row).toList();
    }

    private static Html shaded(double tpkl) {
        return Html.of(
                "<div style=\"padding:0 4px;background:color-mix(in srgb,var(--s0) {}%,transparent)\">{}</div>",
                Math.round(70 / (1 + tpkl * tpkl)), String.format(Locale.ROOT, "%.2f", tpkl));
    }

    private static Html gallery(Game game, String name, Grid first, Stream<Level> others) {
        List<Level> levels = Stream.concat(Stream.of(Level.of(name, game.name(), first)), others)
                .toList();
        return Gallery.of(game, levels, levels.size());
    }
}
