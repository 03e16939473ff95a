package dev.tilewright.internal.formats.report;

/** What happened in one round of {@code bootstrap}: a line of {@code rounds.jsonl}. */
public record RoundCounts(
        int round,
        int generated,
        int playableFirstTry,
        int playableAndNovelFirstTry,
        int repaired,
        int accepted,
        int corpus) {}
