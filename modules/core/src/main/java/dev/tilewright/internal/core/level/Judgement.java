package dev.tilewright.internal.core.level;

import java.util.Map;

/** A level's verdict, its metrics in the game file's order, and whether it met the goal that it was judged by. */
public record Judgement(Verdict verdict, Map<String, Integer> metrics, boolean goal) {
    public boolean playable() {
        return verdict instanceof Verdict.Playable;
    }
}
