package dev.tilewright;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TilewrightTest {
    private static final Tilewright SOKOBAN = Tilewright.forGame("sokoban");
    private static final Level STUCK = Level.of("stuck", List.of("######", "#$---#", "#-@-.#", "#----#", "######"));

    @Test
    void aSeedGivesTheSameDistinctGoalLevelsOnAnyThreads() {
        Tilewright zelda = Tilewright.forModel("zelda-pcgrl");
        Batch first = zelda.generate(Request.of(70).threads(1));

        assertThat(first.levels()).hasSize(70).doesNotHaveDuplicates().allMatch(Level::meetsGoal);
        assertThat(first.levels().get(0).route()).hasSizeGreaterThan(2);
        assertThat(first.shortfall()).isEmpty();
        assertThat(zelda.generate(Request.of(70).seed(first.seed()).threads(2)).levels())
                .isEqualTo(first.levels());
    }

    @Test
    void aLargeRequestBeginsWithTheLevelsOfASmallOne() {
        Tilewright zelda = Tilewright.forGame("zelda");

        assertThat(zelda.generate(Request.of(4096).seed(3)).levels().subList(0, 300))
                .isEqualTo(zelda.generate(Request.of(300).seed(3)).levels());
    }

    @Test
    void sizeTargetsAndLocksAreKept() {
        Tilewright search = SOKOBAN.withModel("search");
        Level start = search.generate(Request.of(1).seed(1).size(8, 7).target("moves", "10..14"))
                .levels()
                .get(0);
        List<String> lock = new ArrayList<>(Collections.nCopies(7, "........"));
        lock.set(2, "xxxxXXXX");
        Batch varied = search.generate(
                Request.of(3).seed(2).from(List.of(start)).lock(lock).target("moves", "5.."));

        assertThat(start.rows()).hasSize(7).allMatch(row -> row.length() == 8);
        assertThat(start.metrics().get("moves")).isBetween(10, 14);
        assertThat(varied.levels())
                .hasSize(3)
                .doesNotContain(start)
                .allMatch(level -> level.rows().get(2).equals(start.rows().get(2)));
    }

    @Test
    void aTargetOutOfReachEndsWithTheReason() {
        Batch none = Tilewright.forGame("sokoban")
                .withModel("sokoban-pcgrl")
                .generate(Request.of(1).seed(1).target("moves", "9000.."));

        assertThat(none.levels()).isEmpty();
        assertThat(none.shortfall().orElseThrow()).contains("moves=9000..");
    }

    @Test
    void checkGivesASolutionOrAReason() {
        assertThat(STUCK.verdict()).isEqualTo(Verdict.UNKNOWN);
        assertThat(SOKOBAN.check(STUCK).verdict()).isEqualTo(Verdict.UNPLAYABLE);
        assertThat(SOKOBAN.check(STUCK).reason().orElseThrow()).contains("crate");
        assertThat(SOKOBAN.check(Level.of("spaces", List.of("######", "#@$ .#", "######")))
                        .moves())
                .contains("RR");
    }

    @Test
    void repairKeepsToItsLimitAndLeavesAPlayableLevelAlone() {
        Level mended = SOKOBAN.repair(STUCK, 3).orElseThrow();

        assertThat(SOKOBAN.check(Level.of("again", mended.rows())).verdict()).isEqualTo(Verdict.PLAYABLE);
        assertThat(SOKOBAN.repair(mended, 3)).contains(mended);
        assertThat(SOKOBAN.repair(STUCK, 0)).isEmpty();
    }

    @Test
    void filesKeepLevelsAndTheirVerdicts(@TempDir Path folder) {
        Level checked = SOKOBAN.check(STUCK);
        SOKOBAN.write(folder.resolve("levels.jsonl"), List.of(checked));

        assertThat(SOKOBAN.read(folder.resolve("levels.jsonl")))
                .extracting(Level::toJson)
                .containsExactly(checked.toJson());
    }

    @Test
    void badInputNamesItsCause() {
        Map.<String, Runnable>of(
                        "neither a built-in game", () -> Tilewright.forGame("chess"),
                        "no model", () -> SOKOBAN.withModel("absent.twm"),
                        "row 2", () -> Level.of("ragged", List.of("##", "#")),
                        "column 2", () -> SOKOBAN.check(Level.of("odd", List.of("#?"))),
                        "not a range", () -> Request.of(1).target("moves", "many"),
                        "jumps", () -> SOKOBAN.generate(Request.of(1).target("jumps", "1")),
                        "count", () -> Request.of(0),
                        "absent.xsb", () -> SOKOBAN.read(Path.of("absent.xsb")))
                .forEach((cause, misuse) -> assertThatThrownBy(misuse::run)
                        .isInstanceOf(TilewrightException.class)
                        .hasMessageContaining(cause));
    }
}
