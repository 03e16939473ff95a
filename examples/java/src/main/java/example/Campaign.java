package example;

import dev.tilewright.Level;
import dev.tilewright.Request;
import dev.tilewright.Tilewright;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Makes a Sokoban campaign: a drawn opening, mended if it must be, and then ever longer puzzles. */
public final class Campaign {
    private Campaign() {}

    public static void main(String[] arguments) {
        Tilewright sokoban = Tilewright.forGame("sokoban");
        List<Level> campaign = new ArrayList<>();

        Level drawn = sokoban.check(Level.of("opening", List.of("######", "#$---#", "#-@-.#", "#----#", "######")));
        drawn.reason().ifPresent(reason -> System.out.println("The opening needs mending: " + reason));
        campaign.add(sokoban.repair(drawn, 3).orElseThrow());

        for (String moves : List.of("20..29", "30..39")) {
            Request stage = Request.of(2).seed(7).target("moves", moves);
            campaign.addAll(sokoban.generate(stage).levels());
        }

        campaign.forEach(
                level -> System.out.println(level + "\n" + level.moves().orElseThrow() + "\n"));
        sokoban.write(Path.of("target", "campaign.xsb"), campaign);
    }
}
